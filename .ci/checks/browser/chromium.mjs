// What the checks that drive a browser share.
import { execSync } from "node:child_process";
import fs from "node:fs";
import { chromium } from "playwright-core";

/** Starts the Chromium that $CHROMIUM names, or else Debian's, which is installed if need be. */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
  if (!process.env.CHROMIUM && !fs.existsSync(executablePath)) {
    execSync("apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core");
  }

  return chromium.launch({ executablePath });
}

/** The lowest contrast, as WCAG defines it, between any text and what is behind it. Runs in the page. */
export function lowestContrast(selector) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const luminance = (color) => {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    const linear = (byte) => (byte <= 10 ? byte / 3294 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map(linear);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const behind = (element) => {
    const color = getComputedStyle(element).backgroundColor;
    return color === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : color;
  };
  const ratios = [...document.querySelectorAll(selector)].map((element) => {
    const ratio = luminance(getComputedStyle(element).color) / luminance(behind(element));
    return Math.max(ratio, 1 / ratio);
  });
  return Math.min(...ratios);
}

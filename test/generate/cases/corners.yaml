# Each output is what Weaver 0.25.1 writes for the template, also where Python's Jinja writes something else.
files:
  library.j2: "{% set origin = 'library' %}{% macro whose() %}{{ origin }}{% endmacro %}"
  frame.j2: "[{% block body required %}{% endblock %}]"
  unfilled.j2: "{% extends 'frame.j2' %}{% block body required %} {% endblock %}"
cases:
  - name: named arguments that a filter does not know are one more argument, a map
    template: "{{ [1] | default(value=[]) }} {{ missing | default(value=[]) }} {{ [1] | batch(2, fill_with=0) }} {{ {}.get('a', default=1) }}"
    output: '[1] {"value": []} [[1, {"fill_with": 0}]] {"default": 1}'
  - name: zeros are grouped like other digits
    template: "{{ '{:07,} {:#011_x} {:03c} {:#.0f}'.format(512, 4095, 66, 7) }}"
    output: 000,512 0x0000_0fff 00B 7.
  - name: a half is rounded to the even neighbour
    template: "{{ '%.0e %.2f %.1g %g %s' | format(25, 0.125, 0.25, 999999.5, 1234567.0) }}"
    output: 2e+01 0.12 0.2 1e+06 1.23457e+06
  - name: a width counts bytes
    template: "{{ '[%4s]' | format('é') }}"
    output: "[  é]"
  - name: an included macro keeps its own variables
    template: "{% include 'library.j2' %}{% set origin = 'page' %}{{ whose() }}"
    output: library
  - name: a macro does not see an outer name that it only slices or sets
    template: "{% set a = [1, 2] %}{% set n = 'x' %}{% macro m() %}{% set n = n ~ 'y' %}{{ a[1:] }}{{ n }}{% endmacro %}{{ m() }}"
    output: "[]y"
  - name: a default value sees the parameters after it
    template: "{% macro m(a=b, b=1, c=a) %}{{ [a, b, c] }}{% endmacro %}{{ m() }}"
    output: "[1, 1, undefined]"
  - name: a required block is filled by any block that overrides it
    template: "{% extends 'unfilled.j2' %}"
    output: "[ ]"
  - name: else runs after a break in the first turn
    template: "{% for a in [1, 2] %}{{ a }}{% break %}{% else %}!{% endfor %}"
    output: 1!
  - name: an iterator of unknown length has no end to count from
    template: "{% set parts = 'a.b.c' | split('.') %}{{ [parts[1], parts[-1], parts[1:] | list, parts[:2] | list] }}"
    output: '["b", undefined, [], ["a", "b"]]'
  - name: an and of constants that fails is false
    template: "{% set zero = 0 %}{{ 1 and 0 }} {{ 1 and zero }}"
    output: false 0
  - name: white space is Unicode's, which has the next-line sign and lacks the byte-order mark
    template: "a\uFEFF {{- 1 -}}\u0085b"
    output: "a\uFEFF1b"
  - name: some of Weaver's own filters pass over a name that they do not know
    template: "{{ {'id': 'a'} | body_fields(depth=1) | length }}"
    output: "1"

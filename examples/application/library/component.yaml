file_format: definition/2
component:
  brief: A client for message queues.
  instrumentation_scope:
    name: com.example.queue

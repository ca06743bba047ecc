# Prometheus alert rules for Hotmeter's built-in metrics. Each query reads classic and native histograms.
# The thresholds are starting points: set them to what your service promises.
groups:
  - name: hotmeter-nodejs
    rules:
      - alert: HttpErrorRateHigh
        expr: |
          sum by (job) (
            rate(http_server_request_duration_seconds_count{error_type!=""}[5m])
            or histogram_count(rate(http_server_request_duration_seconds{error_type!=""}[5m]))
          )
          /
          sum by (job) (
            rate(http_server_request_duration_seconds_count[5m])
            or histogram_count(rate(http_server_request_duration_seconds[5m]))
          )
          > 0.05
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: More than 5% of the requests to {{ $labels.job }} fail.

      - alert: HttpLatencyHigh
        expr: |
          (
            histogram_quantile(0.95, sum by (job) (rate(http_server_request_duration_seconds[5m])))
            or histogram_quantile(0.95, sum by (job, le) (rate(http_server_request_duration_seconds_bucket[5m])))
          )
          > 1
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: More than 5% of the requests to {{ $labels.job }} take over a second.

      # The rate of the durations' sum is the mean number in flight of the requests that end (Little's law).
      # Those in flight beyond that number do not end. The 0 serves an instance that has ended no request yet.
      - alert: HttpRequestsHang
        expr: |
          sum by (job, instance) (min_over_time(http_server_active_requests[5m]))
          -
          sum by (job, instance) (
            rate(http_server_request_duration_seconds_sum[5m])
            or histogram_sum(rate(http_server_request_duration_seconds[5m]))
            or 0 * http_server_active_requests
          )
          > 10
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: More than 10 requests to {{ $labels.job }} hang on {{ $labels.instance }}.

      # Prometheus's OTLP receiver adds _ratio to the name.
      - alert: EventLoopSaturated
        expr: max by (job, instance) ({__name__=~"nodejs_eventloop_utilization(_ratio)?"}) > 0.9
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: An event loop of {{ $labels.job }} on {{ $labels.instance }} is busy over 90% of the time.

      - alert: EventLoopBlocked
        expr: max by (job, instance) (nodejs_eventloop_delay_max_seconds) > 1
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: An event loop of {{ $labels.job }} on {{ $labels.instance }} keeps stalling for over a second.

      # A leak fills the old generation. The limit also covers the young one, which is 1.5 times the new space at its largest.
      # The heaps of a cluster are added up. The limit of its primary, which has no process_pid, is left out:
      # an idle primary would hide full workers.
      - alert: HeapNearLimit
        expr: |
          sum by (job, instance) (v8js_memory_heap_used_bytes{v8js_heap_space_name!~"new_.*"})
          /
          (
            sum by (job, instance) (
              nodejs_memory_heap_limit_bytes
              unless (
                nodejs_memory_heap_limit_bytes{process_pid=""}
                and on (job, instance) nodejs_memory_heap_limit_bytes{process_pid!="", thread_id=""}
              )
            )
            -
            1.5 * max by (job, instance) (
              max_over_time(v8js_memory_heap_space_size_bytes{v8js_heap_space_name="new_space"}[1d])
            )
          )
          > 0.7
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: The old generation of the heap of {{ $labels.job }} on {{ $labels.instance }} is over 70% of its limit.

      - alert: TargetDown
        expr: up == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: Prometheus cannot scrape {{ $labels.job }} on {{ $labels.instance }}.

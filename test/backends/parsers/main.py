"""Reads scrapes with the parsers of prometheus_client. Its input and output are those of main.go."""

import base64
import json
import sys

from prometheus_client import parser as text
from prometheus_client.openmetrics import parser as open_metrics


def parse(scrape):
    parser = open_metrics if "openmetrics" in scrape["contentType"] else text
    body = base64.b64decode(scrape["body"]).decode("utf-8")
    return [
        {"labels": {**sample.labels, "__name__": sample.name}, "value": repr(sample.value)}
        for family in parser.text_string_to_metric_families(body)
        for sample in family.samples
    ]


for line in sys.stdin:
    try:
        answer = {"samples": parse(json.loads(line))}
    except Exception as error:
        answer = {"error": repr(error)}
    print(json.dumps(answer), flush=True)

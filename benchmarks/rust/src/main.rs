//! The recording cases on opentelemetry-rust. The first line of input is the workload of ../workload.js, as
//! tab-separated lists. Each further line is `round`, for nanoseconds per call, or `totals`.

use std::hint::black_box;
use std::io::stdin;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use opentelemetry::metrics::{Meter, MeterProvider};
use opentelemetry::KeyValue;
use opentelemetry_sdk::error::OTelSdkResult;
use opentelemetry_sdk::metrics::data::{AggregatedMetrics, MetricData, ResourceMetrics};
use opentelemetry_sdk::metrics::reader::MetricReader;
use opentelemetry_sdk::metrics::{InstrumentKind, ManualReader, Pipeline, SdkMeterProvider, Temporality};

const BATCH: usize = 10_000;
const ROUND: Duration = Duration::from_millis(40);

/// A provider owns its readers, and this one is also needed here.
#[derive(Clone, Debug)]
struct SharedReader(Arc<ManualReader>);

impl MetricReader for SharedReader {
    fn register_pipeline(&self, pipeline: Weak<Pipeline>) {
        self.0.register_pipeline(pipeline)
    }
    fn collect(&self, into: &mut ResourceMetrics) -> OTelSdkResult {
        self.0.collect(into)
    }
    fn force_flush(&self) -> OTelSdkResult {
        self.0.force_flush()
    }
    fn shutdown_with_timeout(&self, timeout: Duration) -> OTelSdkResult {
        self.0.shutdown_with_timeout(timeout)
    }
    fn temporality(&self, kind: InstrumentKind) -> Temporality {
        self.0.temporality(kind)
    }
}

struct Workload {
    methods: Vec<&'static str>,
    routes: Vec<&'static str>,
    statuses: Vec<&'static str>,
    picks: Vec<usize>,
    durations: Vec<f64>,
}

impl Workload {
    fn parse(line: &'static str) -> Self {
        let lists: Vec<Vec<&str>> = line.split('\t').map(|list| list.split(',').collect()).collect();
        Workload {
            methods: lists[0].clone(),
            routes: lists[1].clone(),
            statuses: lists[2].clone(),
            picks: lists[3].iter().map(|pick| pick.parse().unwrap()).collect(),
            durations: lists[4].iter().map(|value| value.parse().unwrap()).collect(),
        }
    }

    fn set_at(&self, i: usize) -> [KeyValue; 3] {
        [
            KeyValue::new("method", self.methods[i % 5]),
            KeyValue::new("route", self.routes[i / 20]),
            KeyValue::new("status", self.statuses[(i / 5) & 3]),
        ]
    }

    fn set_for(&self, call: usize) -> [KeyValue; 3] {
        self.set_at(self.picks[call & 0xffff])
    }

    fn duration_for(&self, call: usize) -> f64 {
        self.durations[call & 0xffff]
    }
}

fn counted(reader: &SharedReader) -> u64 {
    let mut collected = ResourceMetrics::default();
    reader.collect(&mut collected).unwrap();
    let metrics = collected.scope_metrics().flat_map(|scope| scope.metrics());
    metrics
        .map(|metric| match metric.data() {
            AggregatedMetrics::U64(MetricData::Sum(sum)) => sum.data_points().map(|it| it.value()).sum(),
            AggregatedMetrics::F64(MetricData::Histogram(all)) => all.data_points().map(|it| it.count()).sum(),
            _ => 0,
        })
        .sum()
}

/// Generic, so that each case's loop is compiled by itself.
fn serve(reader: &SharedReader, call: impl Fn(usize)) {
    let mut calls = 0;
    for request in stdin().lines() {
        if request.unwrap() == "totals" {
            println!("[{}, {calls}]", counted(reader));
            continue;
        }
        let (started, before) = (Instant::now(), calls);
        while started.elapsed() < ROUND {
            (calls..calls + BATCH).for_each(&call);
            calls += BATCH;
        }
        println!("{}", started.elapsed().as_nanos() as f64 / (calls - before) as f64);
    }
}

fn run(case: &str, meter: Meter, reader: &SharedReader, work: Workload) {
    let counter = meter.u64_counter("counter").build();
    let histogram = meter.f64_histogram("histogram").build();
    let set = work.set_at(0);
    match case {
        "boundCounter" => {
            let handle = counter.bind(&set);
            serve(reader, |_| handle.add(1))
        }
        "boundHistogram" => {
            let handle = histogram.bind(&set);
            serve(reader, |i| handle.record(work.duration_for(i)))
        }
        "oneSet" => serve(reader, |_| counter.add(1, black_box(&set))),
        "thousandSets" => serve(reader, |i| counter.add(1, &work.set_for(i))),
        "histogramOfThousandSets" => serve(reader, |i| histogram.record(work.duration_for(i), &work.set_for(i))),
        _ => panic!("There is no case {case}."),
    }
}

fn main() {
    let case = std::env::args().nth(1).expect("Name a case.");
    let work = Workload::parse(stdin().lines().next().unwrap().unwrap().leak());
    let reader = SharedReader(Arc::new(ManualReader::builder().build()));
    let provider = SdkMeterProvider::builder().with_reader(reader.clone()).build();
    run(&case, provider.meter("bench"), &reader, work);
}

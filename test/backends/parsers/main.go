// Reads scrapes with Prometheus's own parsers. Each line of input is a scrape in JSON, and each line of output
// holds its samples, or why it was refused.
package main

import (
	"encoding/json"
	"errors"
	"io"
	"log"
	"os"
	"strconv"

	"github.com/prometheus/prometheus/model/exemplar"
	"github.com/prometheus/prometheus/model/labels"
	"github.com/prometheus/prometheus/model/textparse"
)

type scrape struct {
	ContentType string
	Body        []byte
}

// Numbers are text, since JSON has no infinity.
type sample struct {
	Labels map[string]string `json:"labels"`
	Value  string            `json:"value"`
	// Set for a native histogram, whose value is its count.
	Sum string `json:"sum,omitempty"`
}

type result struct {
	Samples []sample `json:"samples"`
	Error   string   `json:"error,omitempty"`
}

func text(number float64) string {
	return strconv.FormatFloat(number, 'g', -1, 64)
}

func parse(input scrape) ([]sample, error) {
	parser, err := textparse.New(input.Body, input.ContentType, nil, textparse.ParserOptions{})
	if err != nil {
		return nil, err
	}
	samples := []sample{}
	for {
		entry, err := parser.Next()
		if errors.Is(err, io.EOF) {
			return samples, nil
		}
		if err != nil {
			return nil, err
		}
		var next sample
		switch entry {
		case textparse.EntrySeries:
			_, _, value := parser.Series()
			next.Value = text(value)
		case textparse.EntryHistogram:
			_, _, histogram, _ := parser.Histogram()
			if err := histogram.Validate(); err != nil {
				return nil, err
			}
			next.Value, next.Sum = text(float64(histogram.Count)), text(histogram.Sum)
		default:
			continue
		}
		var set labels.Labels
		parser.Labels(&set)
		if name, repeats := set.HasDuplicateLabelNames(); repeats {
			return nil, errors.New("repeated label " + name)
		}
		for parser.Exemplar(&exemplar.Exemplar{}) {
		}
		next.Labels = set.Map()
		samples = append(samples, next)
	}
}

func main() {
	in, out := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for in.More() {
		var input scrape
		if err := in.Decode(&input); err != nil {
			log.Fatal(err)
		}
		samples, err := parse(input)
		answer := result{Samples: samples}
		if err != nil {
			answer.Error = err.Error()
		}
		if err := out.Encode(answer); err != nil {
			log.Fatal(err)
		}
	}
}

package format

import (
	"bufio"
	"bytes"
	"compress/flate"
	"errors"
	"io"
	"sync"
	"sync/atomic"

	"brakelint.dev/checks"
)

// A Stream writes a long run in a format that lists every finding. Each installation is rendered as it comes and kept compressed,
// so the run itself need hold only brief results.
type Stream struct {
	form    *piecewise
	options Options
	strict  bool
	pieces  sync.Map // a piece or an error, by id
	count   atomic.Int64
}

// A piecewise format is a piece for each installation, within a frame.
type piecewise struct {
	piece func(r *checks.Result, strict bool, o Options) (piece, error)
	frame func(run *checks.Run, tally junitCounts, o Options) (frame, error)
}

type piece struct {
	data       []byte
	compressed bool
	tally      junitCounts
}

type frame struct{ head, between, tail string }

var piecewiseFormats = map[string]*piecewise{"json": {jsonPiece, jsonFrame}, "junit": {junitPiece, junitFrame}}

// NewStream returns a stream, or nil if the format has no need of one.
func NewStream(name string, strict bool, o Options) *Stream {
	if form := piecewiseFormats[name]; form != nil {
		return &Stream{form: form, options: o, strict: strict}
	}
	return nil
}

var compressors = sync.Pool{New: func() any {
	w, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is valid
	return w
}}

// Add renders a whole result. It may be called concurrently.
func (s *Stream) Add(r *checks.Result) {
	const keptPlain = 100 // a short run is not worth compressing
	p, err := s.form.piece(r, s.strict, s.options)
	if err == nil && s.count.Add(1) > keptPlain {
		var packed bytes.Buffer
		w := compressors.Get().(*flate.Writer)
		w.Reset(&packed)
		_, err = w.Write(p.data)
		err = errors.Join(err, w.Close())
		compressors.Put(w)
		p.data, p.compressed = bytes.Clone(packed.Bytes()), true
	}
	if err != nil {
		s.pieces.Store(r.ID, err)
	} else {
		s.pieces.Store(r.ID, p)
	}
}

// pieceOf returns the piece that Add kept. It renders a result that was not added, or that a clash of ids has made invalid since.
func (s *Stream) pieceOf(r *checks.Result) (piece, error) {
	if r.Verdict != checks.VerdictInvalid {
		switch kept, _ := s.pieces.Load(r.ID); kept := kept.(type) {
		case piece:
			return kept, nil
		case error:
			return piece{}, kept
		}
	}
	return s.form.piece(r, s.strict, s.options)
}

// Write writes a run. The results that were added may be brief.
func (s *Stream) Write(w io.Writer, run *checks.Run) (err error) {
	var tally junitCounts
	pieces := make([]piece, len(run.Results))
	for i, r := range run.Results {
		if pieces[i], err = s.pieceOf(r); err != nil {
			return err
		}
		tally.add(pieces[i].tally)
	}
	f, err := s.form.frame(run, tally, s.options)
	if err != nil {
		return err
	}
	// A bufio.Writer keeps its first error until it is flushed.
	out := bufio.NewWriterSize(w, 1<<16)
	unpacker := flate.NewReader(nil)
	_, _ = out.WriteString(f.head)
	for i, p := range pieces {
		if i > 0 {
			_, _ = out.WriteString(f.between)
		}
		var data io.Reader = bytes.NewReader(p.data)
		if p.compressed {
			err = errors.Join(err, unpacker.(flate.Resetter).Reset(data, nil))
			data = unpacker
		}
		if _, copyErr := io.Copy(out, data); copyErr != nil {
			return copyErr
		}
	}
	_, _ = out.WriteString(f.tail)
	return errors.Join(err, out.Flush())
}

func (form *piecewise) write(b *bytes.Buffer, run *checks.Run, o Options) error {
	return (&Stream{form: form, options: o, strict: run.Strict}).Write(b, run)
}

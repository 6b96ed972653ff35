package source

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
	"github.com/ulikunitz/xz/lzma"
)

const (
	// freeExpansion is how far any file may decompress, whatever its size.
	freeExpansion = 64 << 20
	// maxWindow is the most memory that a compressed file's header may ask for.
	maxWindow = 256 << 20
)

var bzip2Start = NewPattern(`^BZh[1-9](1AY&SY|\x17rE8P)`)

// decompress finds the compression from the first bytes, and applies the limits on size.
func decompress(r io.Reader, limits Limits) (io.Reader, error) {
	stored := &counter{r: r}
	in := bufio.NewReader(stored)
	start, err := in.Peek(64)
	if err != nil && err != io.EOF {
		return nil, err
	}
	m := &meter{r: in, stored: stored, limits: limits}
	switch err = nil; {
	case bytes.HasPrefix(start, []byte("\x1f\x8b")):
		m.compression = "gzip"
		m.r, err = gzip.NewReader(in)
	case bzip2Start.Find(start) != nil:
		m.compression, m.r = "bzip2", bzip2.NewReader(in)
	case bytes.HasPrefix(start, []byte("\xfd7zXZ\x00")):
		m.compression = "xz"
		if err = checkXZWindow(start); err == nil {
			m.r, err = xz.NewReader(in)
		}
	case bytes.HasPrefix(start, []byte("\x28\xb5\x2f\xfd")), bytes.HasPrefix(start, []byte("\x50\x2a\x4d\x18")):
		// With one thread the decoder starts no goroutine, and needs no closing.
		m.compression = "zstd"
		m.r, err = zstd.NewReader(in, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
	}
	return m, m.explain(err)
}

// checkXZWindow reads the dictionary size in the first block's header, which the
// decoder would allocate unasked (The .xz File Format, sections 3.1 and 5.3.1).
func checkXZWindow(start []byte) error {
	const blockFlags, lzma2 = 13, 0x21
	if len(start) <= blockFlags {
		return nil
	}
	filter := start[blockFlags+1:]
	for _, hasSize := range []byte{0x40, 0x80} {
		for more := start[blockFlags]&hasSize != 0; more && len(filter) > 0; filter = filter[1:] {
			more = filter[0] >= 0x80
		}
	}
	if len(filter) >= 3 && filter[0] == lzma2 {
		if size, err := lzma.DecodeDictCap(filter[2]); err == nil && size > maxWindow {
			return fmt.Errorf("it asks for a dictionary of %d bytes; decompress it with xz first", size)
		}
	}
	return nil
}

type counter struct {
	r     io.Reader
	count int64
	// tail is the last two bytes that are not padding.
	tail [2]byte
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.count += int64(n)
	unpadded := bytes.TrimRight(p[:n], "\x00")
	for _, b := range unpadded[max(0, len(unpadded)-2):] {
		c.tail = [2]byte{c.tail[1], b}
	}
	return n, err
}

type meter struct {
	r           io.Reader
	stored      *counter
	compression string
	limits      Limits
	count       int64
}

func (m *meter) Read(p []byte) (int, error) {
	n, err := m.r.Read(p)
	switch m.count += int64(n); {
	case m.count > m.limits.Of(Bytes):
		return 0, m.limits.Exceeded(Bytes)
	case m.count > freeExpansion && m.count/m.stored.count > m.limits.Of(Expansion):
		return 0, m.limits.Exceeded(Expansion)
	case err == io.EOF && m.compression == "xz" && string(m.stored.tail[:]) != "YZ":
		// The decoder takes a file that stops between two blocks for a whole one.
		err = io.ErrUnexpectedEOF
	}
	return n, m.explain(err)
}

func (m *meter) explain(err error) error {
	switch {
	case err == nil || err == io.EOF || m.compression == "":
		return err
	case errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("the %s data is cut short", m.compression)
	}
	return fmt.Errorf("the %s data cannot be read: %w", m.compression, err)
}

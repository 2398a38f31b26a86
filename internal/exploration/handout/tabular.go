package handout

import (
	"regexp"
	"slices"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
)

var columnType = regexp.MustCompile(`\*\{(\d\d?)\}\{[^{}lcr]*([lcr])[^{}]*\}|[@><!]\{[^{}]*\}|[pmb]\{[^{}]*\}|[lcrX]`)

// columnsOf reads a list of columns such as l|*{3}{c}.
func columnsOf(types string) (columns []east.Alignment) {
	for _, found := range columnType.FindAllStringSubmatch(types, tableColumns*4) {
		letter, times := found[0][0], 1
		if found[1] != "" {
			letter, times = found[2][0], atoi(found[1])
		}
		switch letter {
		case 'c':
			columns = append(columns, slices.Repeat([]east.Alignment{east.AlignCenter}, times)...)
		case 'r':
			columns = append(columns, slices.Repeat([]east.Alignment{east.AlignRight}, times)...)
		case 'l', 'p', 'm', 'b', 'X':
			columns = append(columns, slices.Repeat([]east.Alignment{east.AlignLeft}, times)...)
		}
	}
	return columns
}

// A texCell is the nodes of a cell, and where they were typed.
type texCell struct {
	nodes []ast.Node
	typed text.Segment
}

// tabular returns a table whose first row is its head, or nil if the body is not rows of text.
func (r *reading) tabular(begin *mark, body []ast.Node, end *mark) []ast.Node {
	if slices.ContainsFunc(body, func(n ast.Node) bool { return !isParagraph(n) }) {
		return nil
	}
	rows := r.rowsOf(begin, body, end)
	width := 0
	for _, row := range rows {
		width = max(width, len(row))
	}
	// Short rows are padded, so a few kilobytes could otherwise make millions of cells.
	if width == 0 || width*len(rows) > end.Pos()-begin.Pos() {
		return nil
	}
	table := east.NewTable()
	table.Alignments = append(columnsOf(begin.option), slices.Repeat([]east.Alignment{east.AlignLeft}, width)...)[:width]
	for _, cells := range rows {
		row := east.NewTableRow(table.Alignments)
		for i, alignment := range table.Alignments {
			cell := east.NewTableCell()
			if cell.Alignment = alignment; i < len(cells) {
				holding(cell, cells[i].nodes...).Lines().Append(cells[i].typed)
			}
			holding(row, cell)
		}
		if table.HasChildren() {
			holding(table, row)
		} else {
			holding(table, east.NewTableHeader(row))
		}
	}
	for _, p := range body {
		replace(p)
	}
	return []ast.Node{table}
}

func (r *reading) rowsOf(begin *mark, body []ast.Node, end *mark) (rows [][]texCell) {
	var row []texCell
	var nodes []ast.Node
	from := begin.Pos() + len(begin.typed)
	endCell := func(m *mark) {
		row = append(row, texCell{nodes, text.NewSegment(min(from, m.Pos()), m.Pos())})
		nodes, from = nil, m.Pos()+len(m.typed)
	}
	for _, p := range body {
		for _, n := range children(p) {
			if m := asMark(n, newCell); m != nil {
				endCell(m)
			} else if m := asMark(n, lineBreak); m != nil {
				endCell(m)
				rows, row = append(rows, row), nil
			} else {
				nodes = append(nodes, n)
			}
		}
	}
	if row != nil || slices.ContainsFunc(nodes, func(n ast.Node) bool { return !r.isBlank(n) }) {
		endCell(end)
		rows = append(rows, row)
	}
	return rows
}

package handout

import (
	"regexp"
	"slices"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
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

// tabular returns a table whose first row is its head, or nil if the body is not rows of text.
func (r *reading) tabular(begin *mark, body []ast.Node, end *mark) []ast.Node {
	if slices.ContainsFunc(body, func(n ast.Node) bool { return !isParagraph(n) }) {
		return nil
	}
	rows := r.rowsOf(body)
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
				holding(cell, cells[i]...)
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

// rowsOf cuts some paragraphs into rows of cells of nodes.
func (r *reading) rowsOf(body []ast.Node) (rows [][][]ast.Node) {
	var row [][]ast.Node
	var cell []ast.Node
	for _, p := range body {
		for _, n := range children(p) {
			switch {
			case asMark(n, newCell) != nil:
				row, cell = append(row, cell), nil
			case asMark(n, lineBreak) != nil:
				rows, row, cell = append(rows, append(row, cell)), nil, nil
			default:
				cell = append(cell, n)
			}
		}
	}
	if row != nil || slices.ContainsFunc(cell, func(n ast.Node) bool { return !r.isBlank(n) }) {
		rows = append(rows, append(row, cell))
	}
	return rows
}

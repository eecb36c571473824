//go:build cgo

#include "bridge.h"

TSTree *boolsp_parse(
	const TSLanguage *grammar, const TSTree *old, const char *source, uint32_t length, const size_t *cancelled) {
	TSParser *parser = ts_parser_new();
	ts_parser_set_language(parser, grammar); // If this fails, so does the parse.
	ts_parser_set_cancellation_flag(parser, cancelled);
	TSTree *tree = ts_parser_parse_string(parser, old, source, length);
	ts_parser_delete(parser);
	return tree;
}

// The flags of a record, as in tree.go.
enum { NAMED = 1, EXTRA = 2, ERROR = 4, DEEP = 8 };

enum { ERROR_SYMBOL = UINT16_MAX };

// What lies deeper counts as an error, so that a reader may recurse. It is past every limit on a condition.
enum { MAX_DEPTH = 4096 };

typedef struct {
	boolsp_record *records;
	size_t length, room;
} list;

static void append(list *l, boolsp_record r) {
	if (l->length == l->room) {
		l->room = 2 * l->room + 1024;
		l->records = realloc(l->records, l->room * sizeof r);
		if (!l->records) {
			abort(); // as tree-sitter does without memory
		}
	}
	l->records[l->length++] = r;
}

// Appends the node at the cursor unless it is dropped. Returns whether its children are wanted.
static bool visit(list *l, const TSTreeCursor *cursor, uint32_t depth, const bool *dropped) {
	TSNode node = ts_tree_cursor_current_node(cursor);
	boolsp_record r = {ts_node_start_byte(node), ts_node_end_byte(node), depth, ts_node_symbol(node), 0, 0};
	bool missing = r.start == r.end && ts_node_has_error(node);
	if (depth == MAX_DEPTH) {
		r.flags = ERROR | NAMED | DEEP;
	} else if (r.symbol == ERROR_SYMBOL || missing) {
		r.flags = ERROR | NAMED;
	} else if (dropped[r.symbol]) {
		return false;
	} else {
		r.flags = (ts_node_is_named(node) ? NAMED : 0) | (ts_node_is_extra(node) ? EXTRA : 0);
	}
	if (r.flags & NAMED) {
		r.field = ts_tree_cursor_current_field_id(cursor);
	}
	append(l, r);
	return !(r.flags & (EXTRA | DEEP));
}

boolsp_record *boolsp_list(const TSTree *tree, const bool *dropped, size_t *count) {
	list l = {0};
	TSTreeCursor cursor = ts_tree_cursor_new(ts_tree_root_node(tree));
	uint32_t depth = 0;
	do {
		if (visit(&l, &cursor, depth, dropped) && ts_tree_cursor_goto_first_child(&cursor)) {
			depth++;
			continue;
		}
		while (depth > 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
			ts_tree_cursor_goto_parent(&cursor);
			depth--;
		}
	} while (depth > 0);
	ts_tree_cursor_delete(&cursor);
	*count = l.length;
	return l.records;
}

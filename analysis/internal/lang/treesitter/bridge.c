//go:build cgo

#include <stdlib.h>

#include "bridge.h"

TSTree *boolsp_parse(const TSLanguage *grammar, const TSTree *old, const char *source, uint32_t length, const size_t *cancelled) {
	TSParser *parser = ts_parser_new();
	ts_parser_set_language(parser, grammar); // If this fails, so does the parse.
	ts_parser_set_cancellation_flag(parser, cancelled);
	TSTree *tree = ts_parser_parse_string(parser, old, source, length);
	ts_parser_delete(parser);
	return tree;
}

enum { NAMED = 1, EXTRA = 2, ERROR = 4, DEEP = 8, ERROR_SYMBOL = UINT16_MAX };

// What lies deeper counts as an error, so that a reader may recurse. It is past every limit on a condition.
enum { MAX_DEPTH = 4096 };

boolsp_record *boolsp_list(const TSTree *tree, const bool *dropped, size_t *count) {
	boolsp_record *list = NULL;
	size_t length = 0, room = 0;
	TSTreeCursor cursor = ts_tree_cursor_new(ts_tree_root_node(tree));
	for (uint32_t depth = 0;;) {
		TSNode node = ts_tree_cursor_current_node(&cursor);
		boolsp_record r = {ts_node_start_byte(node), ts_node_end_byte(node), depth, ts_node_symbol(node), 0, 0};
		bool error = r.symbol == ERROR_SYMBOL || depth == MAX_DEPTH || (r.start == r.end && ts_node_has_error(node));
		if (error || !dropped[r.symbol]) {
			r.flags = error ? ERROR | NAMED : (ts_node_is_named(node) ? NAMED : 0) | (ts_node_is_extra(node) ? EXTRA : 0);
			r.flags |= depth == MAX_DEPTH ? DEEP : 0;
			if (r.flags & NAMED) {
				r.field = ts_tree_cursor_current_field_id(&cursor);
			}
			if (length == room && !(list = realloc(list, (room = 2 * room + 1024) * sizeof r))) {
				abort(); // as tree-sitter does without memory
			}
			list[length++] = r;
			if (!(r.flags & EXTRA) && depth < MAX_DEPTH && ts_tree_cursor_goto_first_child(&cursor)) {
				depth++;
				continue;
			}
		}
		for (; !ts_tree_cursor_goto_next_sibling(&cursor); depth--) {
			if (!ts_tree_cursor_goto_parent(&cursor)) {
				ts_tree_cursor_delete(&cursor);
				*count = length;
				return list;
			}
		}
	}
}

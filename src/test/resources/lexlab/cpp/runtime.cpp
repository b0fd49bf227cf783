// Checks of the runtime's classes and of next(), with Calc and with the rules a and a+b.

#undef NDEBUG
#include <cassert>
#include <map>
#include <random>

#include "calc/src/calc.cpp"
#include "calc/include/file_contents.h"
#include "runs/src/scanner.cpp"

struct Open_trie : Char_trie {
  using Char_trie::add_child;
  using Char_trie::node_buffer;
  int insertions = 0;
  void post_action(const std::u32string&, std::size_t) override { ++insertions; }
};

static void trie_of_the_manual() {
  Open_trie trie;
  assert(trie.insert(U"get") == 3 && trie.insert(U"her") == 6);
  assert(trie.insert(U"him") == 8 && trie.insert(U"his") == 9);
  assert(trie.insert(U"her") == 6 && trie.insert(U"") == 0 && trie.maximal_degree() == 2);
  const auto& i = trie.node_buffer[7];
  assert(i.c == U'i' && i.parent == 4 && i.first_child == 8 && i.path_len == 2 && i.degree == 2);
  assert(trie.node_buffer[8].next == 9 && trie.node_buffer[9].next == 0);
  assert(trie.add_child(4, U'e') == 5 && trie.add_child(4, U'o') == 10);
  assert(trie.maximal_degree() == 3 && trie.get_string(10) == U"ho" && trie.get_length(9) == 3);
  const std::unique_ptr<char32_t[]> copy(trie.get_cstring(8));
  assert(std::u32string(copy.get()) == U"him");
  const Char_trie_as_map map = trie.as_map();
  assert(map.m->size() == 5 && std::u32string(map.m->at(9)) == U"his");
}

static void trie_against_a_map() {
  std::mt19937 random(1);
  Trie<char> trie;
  std::map<std::string, std::size_t> nodes{{"", 0}};
  for (int i = 0; i < 3000; ++i) {
    std::string word;
    for (auto size = random() % 12; size > 0; --size) {
      word += static_cast<char>('a' + random() % 3);
      nodes.emplace(word, nodes.size());
    }
    assert(trie.insert(word) == nodes[word]);
  }
}

static void helpers(const char* program) {
  using namespace operations_with_sets;
  const std::set<int> a{1, 2}, b{2, 3};
  assert((a + b).size() == 3 && a - b == single_elem(1) && a * b == single_elem(2));
  assert((a ^ b) == (std::set<int>{1, 3}) && is_elem(1, a) && is_subseteq(a * b, a));
  assert(!is_subseteq(a, b) && belongs(2, 0b100) && !belongs(1, 0b100) && !belongs(66, 0b100));
  assert(search_char(U'я', U"aя") == 1 && search_char(U'b', U"aя") == THERE_IS_NO_CHAR);
  const State_for_char states[] = {{7, U'a'}, {5, U'c'}};
  assert(get_init_state(U'c', states, 2) == 5 && get_init_state(U'b', states, 2) == -1);
  assert(utf8_to_u32string("aя€😀") == U"aя€😀" && u32string_to_utf8(U"aя€😀") == "aя€😀");
  assert(u32string_to_utf8(utf8_to_u32string("\xE2\x82!")) == "\xEF\xBF\xBD!");
  assert(get_contents("no such file").first == Get_contents_return_code::Impossible_open);
  assert(get_contents(".").first != Get_contents_return_code::Normal && fsize(nullptr) == -1);
  std::FILE* file = std::fopen(program, "rb");
  assert(fsize(file) == static_cast<long>(get_contents(program).second.size()));
  std::fclose(file);
}

static void positions_in_any_order() {
  Calc scanner("я b\n\n  ccc dd\ne");
  std::vector<Calc::Token> tokens;
  for (int i = 0; i < 6; ++i) tokens.push_back(scanner.next());
  const std::size_t lines[] = {1, 1, 3, 3, 4, 4}, columns[] = {1, 3, 3, 7, 1, 2};
  for (const int i : {5, 3, 2, 1, 0, 4, 1}) {
    assert(scanner.line(tokens[i]) == lines[i] && scanner.column(tokens[i]) == columns[i]);
  }
}

static void a_subclass_of_the_trie_sees_every_insertion() {
  std::string text;
  for (int i = 0; i < 1000; ++i) text += "name ";
  const auto trie = std::make_shared<Open_trie>();
  for (Calc scanner(text, {nullptr, trie, nullptr}); scanner.next().code;) {
  }
  assert(trie->insertions == 1000);
}

static void a_copy_goes_on_by_itself() {
  std::string text;
  for (int i = 0; i < 5000; ++i) text += "aab ";
  auto first = std::make_unique<Scanner>(text);
  first->next();
  Scanner second = *first;
  first.reset();
  std::size_t count = 1;
  while (second.next().text == "aab") ++count;
  assert(count == 5000);
}

// Each of these would take hours if the scanner backed up as flex does.
static void long_failures() {
  const std::string text(1'000'000, 'a');
  std::size_t count = 0;
  for (Scanner scanner(text); scanner.next().code == A;) ++count;
  std::u32string wide(text.size(), U'a');
  Scanner scanner(std::make_shared<Location>(wide.data()), {});
  for (; scanner.current_lexem().code == A; ++count) {
    scanner.back();
    scanner.current_lexem();
  }
  assert(count == 2 * text.size());
}

int main(int, char** argv) {
  trie_of_the_manual();
  trie_against_a_map();
  helpers(argv[0]);
  positions_in_any_order();
  a_subclass_of_the_trie_sees_every_insertion();
  a_copy_goes_on_by_itself();
  long_failures();
  std::puts("done");
}

// A user's program in the manner of the manual's chapter 3, for two scanners on one text: Calc
// reads until `if`, and from there the default scanner, Scanner, reads one word.

#include <cstdio>
#include <memory>

#include "calc/include/calc.h"
#include "words/include/belongs.h"
#include "words/include/char_conv.h"
#include "words/include/char_trie.h"
#include "words/include/error_count.h"
#include "words/include/errors_and_tries.h"
#include "words/include/file_contents.h"
#include "words/include/fsize.h"
#include "words/include/location.h"
#include "words/include/scaner.h"
#include "words/include/trie.h"

int main(int, char** argv) {
  const Contents contents = get_contents(argv[1]);
  if (contents.first != Get_contents_return_code::Normal) return 1;
  std::u32string text = utf8_to_u32string(contents.second.c_str());
  auto loc = std::make_shared<Location>(const_cast<char32_t*>(text.c_str()));
  Errors_and_tries etr;
  etr.ec = std::make_shared<Error_count>();
  etr.ids_trie = std::make_shared<Char_trie>();
  etr.strs_trie = std::make_shared<Char_trie>();
  std::shared_ptr<Abstract_scanner<Calc::Lexem_info>> calc = std::make_shared<Calc>(loc, etr);
  auto words = std::make_shared<Scanner>(loc, etr);

  Calc::Lexem_info lexem;
  do {
    lexem = calc->current_lexem();
    std::printf("%zu %s", calc->lexem_begin_line_number(), code_name(lexem.code));
    if (lexem.code == Number) std::printf(" %llu", lexem.value);
    if (lexem.code == Real) std::printf(" %g", lexem.real);
    if (lexem.code == Id) std::printf(" %zu ", lexem.ident_index);
    if (lexem.code == Id) etr.ids_trie->print(lexem.ident_index);
    if (lexem.code == String) {
      std::printf(" %s", u32string_to_utf8(etr.strs_trie->get_string(lexem.string_index)).c_str());
    }
    if (lexem.code == If) {
      calc->back();
      std::printf(" -> %s", words->current_lexem().code == WORD ? "WORD" : "?");
    }
    std::printf("\n");
  } while (lexem.code != Calc_codes::None);
  etr.ec->print_number_of_errors();
}

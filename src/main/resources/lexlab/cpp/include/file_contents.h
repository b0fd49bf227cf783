// A whole file as a string of bytes.

#ifndef LEXLAB_FILE_CONTENTS_H
#define LEXLAB_FILE_CONTENTS_H

#include <cstdio>
#include <memory>
#include <string>
#include <utility>

#include "fsize.h"

enum class Get_contents_return_code { Normal, Impossible_open, Read_error };

// The string is empty unless the code is Normal.
using Contents = std::pair<Get_contents_return_code, std::string>;

// Reads an open file or pipe to its end.
inline Contents read_contents(std::FILE* file) {
  std::string bytes;
  char chunk[16384];
  while (const std::size_t count = std::fread(chunk, 1, sizeof chunk, file)) {
    // The size is asked for only now, because a directory has one too, and it is enormous.
    const long size = bytes.empty() ? fsize(file) : 0;
    if (size > 0) bytes.reserve(static_cast<std::size_t>(size));
    bytes.append(chunk, count);
  }
  if (std::ferror(file)) return {Get_contents_return_code::Read_error, std::string()};
  return {Get_contents_return_code::Normal, std::move(bytes)};
}

inline Contents get_contents(const char* name) {
  const auto close = [](std::FILE* open) { std::fclose(open); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(name, "rb"), close);
  if (!file) return {Get_contents_return_code::Impossible_open, std::string()};
  return read_contents(file.get());
}

#endif  // LEXLAB_FILE_CONTENTS_H

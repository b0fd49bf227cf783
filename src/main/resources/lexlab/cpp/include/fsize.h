// The size of an open file.

#ifndef LEXLAB_FSIZE_H
#define LEXLAB_FSIZE_H

#include <cstdio>

// The size in bytes, or -1 for a null pointer or a pipe. Leaves the file's position as it was.
inline long fsize(std::FILE* file) {
  const long position = file ? std::ftell(file) : -1;
  if (position < 0 || std::fseek(file, 0, SEEK_END) != 0) return -1;
  const long size = std::ftell(file);
  return std::fseek(file, position, SEEK_SET) == 0 ? size : -1;
}

#endif  // LEXLAB_FSIZE_H

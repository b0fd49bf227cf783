// What depends on the compiler. Define LEXLAB_PORTABLE to get standard C++ only, or
// LEXLAB_NO_AVX512 to get no wider vectors than those of SSE2.

#ifndef LEXLAB_PLATFORM_H
#define LEXLAB_PLATFORM_H

#include <cstdio>
#include <cstdlib>

// Scanners in one program share these headers, so they must agree on this number.
#define LEXLAB_RUNTIME 1

#if defined(__GNUC__) && !defined(LEXLAB_PORTABLE)
#define LEXLAB_LIKELY(condition) __builtin_expect(static_cast<bool>(condition), 1)
#define LEXLAB_PREFETCH(address) __builtin_prefetch(address)
#define LEXLAB_NOINLINE __attribute__((noinline))
#ifdef __OPTIMIZE__
#define LEXLAB_INLINE __attribute__((always_inline)) inline
#endif
#ifdef __SSE2__
#define LEXLAB_SSE2
// Compiled in without -march, and used only where the processor turns out to have it.
#if defined(__x86_64__) && defined(__linux__) && !defined(LEXLAB_NO_AVX512) && \
    (__GNUC__ >= 8 || __clang_major__ >= 8)
#define LEXLAB_AVX512
#endif
#endif
#else
#define LEXLAB_LIKELY(condition) (condition)
#define LEXLAB_PREFETCH(address) static_cast<void>(address)
#define LEXLAB_NOINLINE
#endif

#ifndef LEXLAB_INLINE
#define LEXLAB_INLINE inline
#endif

namespace lexlab::detail {

// Ends a program that has broken the interface's rules, or has outgrown a trie.
[[noreturn]] inline void give_up(const char* what) {
  std::fprintf(stderr, "lexlab: %s\n", what);
  std::abort();
}

}  // namespace lexlab::detail

#endif  // LEXLAB_PLATFORM_H

// harness FILE PIECE SECONDS: scans the file again and again for that long, and prints the best
// processor time in seconds, the peak memory in bytes, and the answer. If PIECE is not 0, the file
// is cut at line ends into texts of about that size, each scanned by itself.

#include "harness.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <string>
#include <vector>

bool checking = false;

static long peak_bytes() {
  std::ifstream status("/proc/self/status");
  long kilobytes = -1;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return kilobytes * 1024;
}

int main(int, char** argv) {
  std::ifstream file(argv[1], std::ios::binary | std::ios::ate);
  const std::size_t size = file.tellg();
  std::vector<std::string> texts(1);
  texts[0].resize(size + 1);
  file.seekg(0).read(texts[0].data(), size);
  if (const std::size_t piece = std::strtoul(argv[2], nullptr, 10)) {
    const std::string whole = std::move(texts[0]);
    texts.clear();
    for (std::size_t from = 0, to; from < size; from = to) {
      to = std::min(whole.find('\n', from + piece), size);
      texts.push_back(whole.substr(from, to - from) + '\0');
    }
  }
  const auto scan_all = [&texts] {
    Answer all;
    for (std::string& text : texts) {
      const Answer answer = scan(text.data(), text.size() - 1);
      all.count += answer.count;
      all.indices |= answer.indices;
      all.add(answer.sum);
    }
    return all;
  };
  double best = 1e9;
  Answer timed;
  for (double spent = 0; spent < std::atof(argv[3]);) {
    const std::clock_t start = std::clock();
    timed = scan_all();
    const double seconds = static_cast<double>(std::clock() - start + 1) / CLOCKS_PER_SEC;
    best = std::min(best, seconds);
    spent += seconds;
  }
  const long peak = peak_bytes();
  checking = true;
  const Answer checked = timed.indices == 0 ? timed : scan_all();
  std::printf("%f %ld %" PRIu64 " tokens, sums %" PRIx64 " %" PRIx64 "\n", best, peak, timed.count,
              timed.sum, checked.sum);
}

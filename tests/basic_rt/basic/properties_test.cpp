// Seeded mutations of the programs in the transcripts.

#include <cstdlib>
#include <filesystem>
#include <random>
#include <set>

#include "tests/basic_rt/basic/session.h"

namespace hp3k::test {
namespace {

using namespace std::chrono_literals;
using Lines = std::vector<std::string>;

/// What is typed at the ">" prompt, a list for each SCRATCH.
std::vector<Lines> samples() {
  std::set<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(HP3K_SOURCE_DIR "/tests/basic_rt/basic/transcripts"))
    names.insert(file.path().filename());
  std::vector<Lines> all;
  for (const std::string& name : names) {
    all.emplace_back();
    for (const std::string& line : lines_of(project_file("tests/basic_rt/basic/transcripts/" + name))) {
      if (line == ">SCRATCH") all.emplace_back();
      if (line.starts_with('>') && line != ">SYSTEM") all.back().push_back(line.substr(1));
    }
  }
  return all;
}

class Mutator {
 public:
  explicit Mutator(unsigned seed) : random_(seed) {}

  Lines mutated_sample() {
    Lines lines = pick(samples_);
    for (std::size_t changes = 1 + below(4); changes > 0; --changes) mutate(lines[below(lines.size())]);
    return lines;
  }

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }
  template <typename List>
  const typename List::value_type& pick(const List& list) {
    return list[below(list.size())];
  }

  void mutate(std::string& line) {
    static const Lines pieces = {"0", "-1", "255", "256", "32767", "-32767", "1E77", "1L0", "(1,2)",
                                 "$", "(",  ")",   "[",   ",",     ";",      "\"",   "'0",  "#",
                                 "*", "=",  "A",   "I",   "A$",    "FNA(1)", "[1]",  "."};
    const std::size_t at = below(line.size() + 1),
                      digits = line.find_first_of("0123456789", std::max<std::size_t>(at, 4));
    const std::string& other = pick(pick(samples_));
    switch (below(5)) {
      case 0: line.erase(at, 1 + below(3)); break;
      case 1: line.insert(at, pick(pieces)); break;
      case 2: line = line.substr(0, line.find(' ')) + other.substr(std::min(other.find(' '), other.size())); break;
      default: line.replace(std::min(digits, line.size()), 1, pieces[below(9)]);
    }
  }

  std::mt19937 random_;
  std::vector<Lines> samples_ = samples();
};

int rounds() {
  const char* wanted = std::getenv("BASIC_MUTATIONS");
  return wanted != nullptr ? std::stoi(wanted) : 150;
}

/// Types a line. Whatever it starts is answered, or stopped, until the prompt is back.
std::string type_and_return_to_prompt(Session& session, const std::string& line) {
  std::string printed = session.press(line + '\r', 3s);
  for (int tries = 0; tries < 400 && !(session.is_waiting() && printed.ends_with('>')); ++tries)
    printed += session.press(tries < 3 && session.is_waiting() ? "1,2\r" : "\x19", 20s);
  return printed;
}

TEST(Properties, NoMutatedSessionFaultsOrHangs) {
  for (int seed = 0; seed < rounds(); ++seed) {
    Session session;
    std::string transcript;
    for (const std::string& line : Mutator(seed).mutated_sample())
      transcript += type_and_return_to_prompt(session, line);
    EXPECT_TRUE(session.is_waiting() && transcript.ends_with('>') && transcript.find("FAULT") == std::string::npos)
        << "seed " << seed << ":\n"
        << transcript.substr(0, 3000);
  }
}

TEST(Properties, AListingReadsBackAsItself) {
  Session session;
  for (int seed = 0; seed < rounds(); ++seed) {
    session.type("SCRATCH");
    for (const std::string& line : Mutator(seed).mutated_sample())
      if (!line.empty() && std::isdigit(line[0]) != 0 && !line.ends_with('&')) session.type(line);
    const std::string listing = session.enter("LIST,RECSIZE=40");
    session.enter("SCRATCH\n" + listing);
    EXPECT_EQ(session.enter("LIST,RECSIZE=40"), listing) << "seed " << seed;
  }
}

TEST(List, BreaksBetweenTokens) {
  Session session;
  session.enter("10 PRINT 12345,\"A STRING\",B1**2,SIN(X)");
  EXPECT_EQ(session.enter("LIST,RECSIZE=24"), "   10 PRINT 12345,&\n      \"A STRING\",B1**2,&\n      SIN(X)\n");
}

TEST(List, AtAnyWidthCanBeTypedInAgain) {
  const std::string program =
      "10 IF A1<=1.5E-10 THEN PRINT \"A,  LONG   STRING\"'7;B$[1,2]\n20 REM  \"SOME   WORDS, AND MORE";
  Session session;
  session.enter(program);
  const std::string whole = session.enter("LIST");
  for (int width = 10; width < 70; ++width) {
    const std::string rows = session.enter("LIST,RECSIZE=" + std::to_string(width));
    for (const std::string& row : lines_of(rows)) EXPECT_LE(row.size(), width) << row;
    session.enter("SCRATCH\n" + rows);
    ASSERT_EQ(session.enter("LIST"), whole) << rows;
  }
}

TEST(Input, AsksAgainAfterAnEmptyReplyButLinputTakesIt) {
  Session session;
  session.enter("10 DIM A$[9],B$[9]\n20 INPUT A$\n30 LINPUT B$\n40 PRINT A$;LEN(B$)\nRUN");
  EXPECT_EQ(session.type(""), "??");
  session.type("X");
  EXPECT_EQ(session.type(""), "X 0\n\n>");
}

TEST(Print, AClosingCommaSendsItsBlanks) {
  EXPECT_EQ(Session().enter("10 PRINT \"A\",\n20 INPUT X\nRUN"), "A" + std::string(14, ' ') + "?");
}

}  // namespace
}  // namespace hp3k::test

// Every output option, against every kind of file that it must not replace.

#include <fcntl.h>
#include <sys/file.h>

#include <algorithm>
#include <filesystem>

#include "frontend/host/descriptor.h"
#include "tests/frontend/cli/command_test.h"
#include "tests/support/packing.h"
#include "tests/support/tape_states.h"

namespace hp3k::test {
namespace {

/// Each writes the file OUT.
const std::vector<Words> writing_commands = {
    {"run", "hello.bas", "--log", "OUT"},
    {"run", "hello.bas", "--printer", "OUT"},
    {"run", "hello.bas", "--new-tape", "OUT"},
    {"console", "--log", "OUT"},
    {"console", "--printer", "OUT"},
    {"console", "--new-tape", "OUT"},
    {"boot", "job.tap", "--log", "OUT"},
    {"boot", "job.tap", "--printer", "OUT"},
    {"boot", "job.tap", "--new-tape", "OUT"},
    {"tape", "job", "hello.bas", "-o", "OUT"},
    {"tape", "system", "-o", "OUT"},
    {"tape", "create", "OUT", "hello.bas"},
    {"spl", "empty.spl", "-o", "OUT"},
    {"spl", "empty.spl", "--listing", "OUT"},
    {"study", "convert", "--from", "decimal", "--to", "hp32", "numbers", "-o", "OUT"},
    {"study", "sweep", "FADD", "--count", "1", "-o", "OUT"},
    {"study", "merge", "shard.json", "-o", "OUT"},
};

Words writing(Words command, const std::string& output, bool replace = false) {
  std::ranges::replace(command, std::string("OUT"), output);
  if (replace) command.emplace_back("--replace");
  return command;
}

class Overwriting : public CommandTest {
 protected:
  Overwriting() {
    folder.write("empty.spl", "BEGIN END.\n");
    folder.write("numbers", "1\n");
    output_of({"tape", "job", "hello.bas", "-o", "job.tap"});
    output_of({"study", "sweep", "FADD", "--count", "1", "--format", "json", "-o", "shard.json"});
    output_of({"disc", "put", "--disc", "our-disc", "hello.bas"});
    output_of({"tape", "create", "store", "hello.bas"});
  }

  Descriptor locked_file(const std::string& name) const {
    Descriptor file(::open(folder.write(name, "in use\n").c_str(), O_RDWR | O_CLOEXEC));
    EXPECT_EQ(::flock(file.get(), LOCK_EX), 0);
    return file;
  }
};

TEST_F(Overwriting, NoOutputReplacesAProtectedFile) {
  const std::string store = folder.read("store");
  folder.write("foreign.disc", std::string(512, '\0'));
  folder.write("dump", simh_record("SYSTEM") + marker(0) + store + "old data");
  folder.write("tpc", as_tpc(TapeImage(store)));
  folder.write("packed", packed(Packing::gzip, {{"store", store}}));
  for (const char* source : {"game.bas", "GAME.BAS", "tool.spl", "add.mic"}) folder.write(source, "mine\n");
  std::filesystem::create_symlink("game.bas", folder.path("link"));
  const Descriptor lock = locked_file("locked");

  for (const std::string name : {"our-disc", "foreign.disc", "store", "dump", "tpc", "packed", "game.bas", "GAME.BAS",
                                 "tool.spl", "add.mic", "link", "locked"}) {
    const std::string before = folder.read(name), picture = name + ".svg";
    for (const Words& command : writing_commands) expect_failure(writing(command, name), 2, "--replace");
    std::filesystem::create_symlink(name, folder.path(picture));
    expect_failure({"study", "sweep", "FADD", "--count", "1", "--plot", picture}, 2, "was kept");
    expect_failure({"study", "merge", "shard.json", "--plot", picture}, 2, "was kept");
    EXPECT_THAT(hp3k({"debug", "job.tap"}, "trace " + name + "\nstep\n").errors, HasSubstr("was kept"));
    if (name.find("disc") == name.npos) EXPECT_EQ(hp3k({"run", "hello.bas", "--disc", name}).status, 2) << name;
    EXPECT_EQ(folder.read(name), before) << name;
  }
}

TEST_F(Overwriting, ADiscOfAnotherSystemIsKnownByItsSize) {
  constexpr std::uintmax_t bytes_of_a_7920 = 50'565'120;
  std::filesystem::resize_file(folder.write("mpe", "SYSTEM"), bytes_of_a_7920);
  expect_failure({"run", "hello.bas", "--log", "mpe"}, 2, "mpe: it is a disc image, and was kept");
  EXPECT_EQ(std::filesystem::file_size(folder.path("mpe")), bytes_of_a_7920);
}

TEST_F(Overwriting, ReplaceAllowsItButNeverForAnInput) {
  for (const Words& command : writing_commands) {
    folder.write("game.bas", "mine\n");
    EXPECT_EQ(hp3k(writing(command, "game.bas", true)).status, 0) << testing::PrintToString(command);
    EXPECT_NE(folder.read("game.bas"), "mine\n") << testing::PrintToString(command);
  }
  expect_failure({"run", "hello.bas", "--log", "hello.bas", "--replace"}, 2, "also uses that file");
}

TEST_F(Overwriting, ReplaceLeavesALockedFileWholeForItsHolder) {
  const Descriptor lock = locked_file("locked");
  output_of({"run", "hello.bas", "--log", "locked", "--replace"});
  EXPECT_EQ(folder.read("locked"), "HELLO\n");
  EXPECT_EQ(::lseek(lock.get(), 0, SEEK_END), 7);
}

TEST_F(Overwriting, AnOutputReplacesAnOldOneOfItsOwnKind) {
  folder.write("log", "10 PRINT \"A LISTING\"\n");
  output_of({"run", "hello.bas", "--log", "log"});
  EXPECT_EQ(folder.read("log"), "HELLO\n");
  for (int times = 0; times < 2; ++times) output_of({"tape", "system", "-o", "job.tap"});
}

TEST_F(Overwriting, ARefusalComesBeforeAnyFileIsTouched) {
  folder.write("paper", "old paper\n");
  const std::vector<std::string> before = folder.files();
  expect_failure({"run", "hello.bas", "--printer", "paper", "--disc", "new.disc", "--log", "store"}, 2, "STORE tape");
  expect_failure({"boot", "--disc", "absent.disc", "--switches", "4"}, 2, "absent.disc: there is no such disc");
  EXPECT_EQ(folder.files(), before);
  EXPECT_EQ(folder.read("paper"), "old paper\n");
}

}  // namespace
}  // namespace hp3k::test

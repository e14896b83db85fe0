// The real window, on an X server, under real key events.

#include <gmock/gmock.h>

#include <csignal>

#include "frontend/host/files.h"
#include "tests/frontend/window/picture_reader.h"
#include "tests/frontend/window/virtual_display.h"

namespace hp3k::test {
namespace {

using testing::HasSubstr;

class WindowTest : public testing::Test {
 protected:
  void SetUp() override {
    if (!VirtualDisplay::is_available()) GTEST_SKIP() << "install the packages xvfb and xdotool";
    display = std::make_unique<VirtualDisplay>(window::Layout::design);  // The window fills it.
  }

  void start(const Words& arguments) {
    hp3k = display->start(hp3k_command(arguments), folder);
    ASSERT_TRUE(shows("\n>"));
    display->click(layout.text_row(0).centre());
  }
  testing::AssertionResult shows(const std::string& text) const {
    std::string screen;
    const auto appears = [&] {
      return (screen = '\n' + read_screen(display->picture())).find(text) != std::string::npos;
    };
    return eventually(appears) ? testing::AssertionSuccess() : testing::AssertionFailure() << screen;
  }
  bool appears(std::string_view file) const {
    return eventually([&] { return file_exists(folder.path(file)); });
  }

  const window::Layout layout{window::Layout::design};
  TemporaryFolder folder;
  std::unique_ptr<VirtualDisplay> display;
  std::unique_ptr<Process> hp3k;
};

TEST_F(WindowTest, RunsATypedProgramAndLeavesItsFilesComplete) {
  ASSERT_NO_FATAL_FAILURE(start({"console", "--log", "log", "--printer", "paper", "--disc", "my.disc"}));
  display->type("10 PRINT \"Answer:\";6*77\b\r");
  display->press("F4");
  EXPECT_TRUE(shows(">10 PRINT \"Answer:\";6*7"));
  EXPECT_TRUE(shows("\n>RUN\nAnswer: 42\n"));

  display->type("LIST,OUT=LP\rSAVE MINE\r");
  EXPECT_TRUE(shows("\n>SAVE MINE\n>"));
  display->press("F9");
  EXPECT_TRUE(eventually([&] { return shows_green_bar(display->picture()); }));
  display->press("ctrl+shift+s");
  display->press("ctrl+shift+p");
  ASSERT_TRUE(appears("hp3k-screen-1.png"));
  display->press("ctrl+shift+q");
  EXPECT_EQ(hp3k->wait(), 0);

  EXPECT_THAT(folder.read("log"), HasSubstr("\nAnswer: 42"));
  EXPECT_THAT(folder.read("paper"), HasSubstr("10 PRINT \"Answer:\";6*7"));
  EXPECT_THAT(folder.read("hp3k-paper-1.txt"), HasSubstr("10 PRINT \"Answer:\";6*7\n"));
  EXPECT_THAT(folder.read("hp3k-screen-1.png"), testing::StartsWith("\x89PNG"));
  EXPECT_THAT(run_hp3k({"console", "--disc", "my.disc"}, folder, "GET MINE\nRUN\n").output, HasSubstr("Answer: 42"));
}

TEST_F(WindowTest, IsTheDefaultAndObeysControlYInAnEndlessLoop) {
  ASSERT_NO_FATAL_FAILURE(start({}));
  display->type("5 PRINT \"LOOPING\";'7\r10 GOTO 10\rRUN\r");
  EXPECT_TRUE(shows("\nLOOPING\n"));
  display->press("ctrl+y");
  EXPECT_TRUE(shows("*BREAK 10\n>"));
}

TEST_F(WindowTest, CopiesAndPastesThroughTheClipboard) {
  ASSERT_NO_FATAL_FAILURE(start({"console", "--window"}));
  display->type("10 PRINT '27\"h\"'27\"JLIST\"\rRUN\r");
  EXPECT_TRUE(shows("\nLIST\n"));
  display->click({layout.text_row(0).x + 5, layout.text_row(0).centre().y}, 3);
  display->press("ctrl+shift+c");
  display->press("ctrl+shift+v");
  EXPECT_TRUE(shows("\n>LIST\n   10 PRINT"));
}

TEST_F(WindowTest, PastesAThousandLinesThatAnotherProgramSendsInPieces) {
  if (run_process({"python3", "-c", "import tkinter"}, folder).status != 0)
    GTEST_SKIP() << "install the package python3-tk";
  const std::string editor = R"(
import tkinter
tk = tkinter.Tk()
tk.withdraw()
tk.clipboard_append('1 S=1\n' + ''.join(f'{n} S=S+{n}\n' for n in range(2, 1001)) + '1001 PRINT S\nRUN\n')
tk.after_idle(lambda: (tk.update(), open('copied', 'w').close()))
tk.mainloop()
)";
  const std::unique_ptr<Process> owner = display->start({"python3", "-c", editor}, folder);
  ASSERT_TRUE(appears("copied"));
  ASSERT_NO_FATAL_FAILURE(start({"console"}));
  display->press("ctrl+v");
  EXPECT_TRUE(shows(">RUN\n 500500"));
}

TEST_F(WindowTest, SigtermLeavesItsFilesComplete) {
  ASSERT_NO_FATAL_FAILURE(start({"console", "--window", "--log", "log", "--printer", "paper"}));
  display->type("5 PRINT \"LOOPING\"\r10 GOTO 10\rLIST,OUT=LP\rSAVE MINE\rRUN\r");
  EXPECT_TRUE(shows("\nLOOPING\n"));
  hp3k->signal(SIGTERM);
  EXPECT_EQ(hp3k->wait(), 128 + SIGTERM);
  EXPECT_THAT(folder.read("log"), testing::EndsWith("LOOPING\n"));
  EXPECT_THAT(folder.read("paper"), HasSubstr("10 GOTO 10"));
  EXPECT_THAT(run_hp3k({"console"}, folder, "GET MINE\nLIST\n").output, HasSubstr("10 GOTO 10"));
}

TEST(NoDisplay, AWindowThatWasAskedForIsAnError) {
  const ProcessResult result = run_hp3k({"console", "--window"});
  EXPECT_EQ(result.status, 2);
  EXPECT_THAT(result.errors, HasSubstr("cannot open a window"));
}

}  // namespace
}  // namespace hp3k::test

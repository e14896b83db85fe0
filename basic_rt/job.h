#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tapes/tape_image.h"

/// What the host and the executive agree on: the orders on a tape, the console's handshake, and the halt codes.
namespace hp3k::runtime {

/// Local time at the cold load.
struct DateTime {
  int year = 1979, month = 1, day = 1;
  int hour = 0, minute = 0, second = 0, millisecond = 0;
};

inline constexpr std::size_t longest_job_line = 1024;

/// All that the executive is told by its tape.
struct Job {
  enum class Mode {
    session,   ///< BASIC's prompt, and the ":" prompt behind it, until BYE.
    batch,     ///< Runs the program and halts.
    commands,  ///< Halts after `commands`, and never starts BASIC.
  };

  Mode mode = Mode::session;
  DateTime date;
  /// Added to the seeds of RND. With 0, the date alone fixes them.
  std::uint32_t salt = 0;
  /// ":" commands, carried out first without prompt or echo. The first that fails ends the job in `Halt::refused`.
  std::vector<std::string> commands;
  /// The lines of the program to load, without line ends. Characters past `longest_job_line` are dropped.
  std::vector<std::string> program;
  /// The name that the loaded program gets. With no `program`, a batch job runs the saved program of this name.
  std::string name;
  /// A STORE tape whose files go on the disc if that is new. It may be blank.
  TapeImage library;
};

// What the host can rely on in `Job::commands`. docs/executive.md has the commands in full.
//
// LISTF [NAME]    A heading and a line for each file, in name order; or "NO FILES". KIND is PROGRAM, TEXT, DATA or
//                 BINARY. In a name, here and below, @ stands for any characters.
//                     FILENAME  KIND      CODE   SIZE  RECORDS   LIMIT
//                     ADVENT    PROGRAM   1026    255      683   32767
// STORE [NAME,...]
//                 Writes those files, or all, on the first blank tape of units 1-3. Prints "NAME STORED" for each. If
//                 a name matches none, it prints "NAME: FILE NOT FOUND" and fails, with nothing written.
// RESTORE [NAME,...][;REPLACE][;UNIT=n]
//                 Reads those files, or all, from every STORE tape on units 1-3. Prints for each "NAME RESTORED",
//                 "NAME KEPT: ..." (the disc has one), "NAME SKIPPED: ..." (of a kind that we cannot hold) or
//                 "NAME NOT RESTORED: ...". Only the last makes it fail; a batch job leaves out the first.
// PURGE NAME      Prints nothing.
//
// A command that fails prints the cause as its last line.

/// The number in the HALT instruction that ends a run.
enum class Halt {
  success = 0,
  program_error = 1,  ///< A syntax or run-time error, or a read after the end of input.
  refused = 2,        ///< A command of the job failed, or the job's own tape could not be read. The console says why.
  fault = 3,          ///< A fault in the user program or in the executive. The console says what and where.
};

/// The bytes with a meaning on the console line. The machine echoes what it reads, and ends its lines with CR LF.
namespace console {

/// From the machine, as a read begins: type one line, ended by CR. A program can print this byte too, so a read is
/// certain only once the machine is idle. Up to 511 characters typed before they are asked for are kept.
inline constexpr char read_begins = 0x11;
/// From the machine, once, after the last of `Job::commands`, unless there are none or the mode is `commands`. What
/// came before it is their output, and not the program's.
inline constexpr char commands_done = 0x14;

/// To the machine, in place of a line: there is no more input. Every later read needs it again.
inline constexpr char end_of_input = 0x04;
/// To the machine, at any time: control-Y.
inline constexpr char interrupt = 0x19;

}  // namespace console

}  // namespace hp3k::runtime

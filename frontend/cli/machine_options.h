#pragma once

#include <functional>
#include <string>
#include <vector>

#include "basic_rt/job.h"
#include "frontend/cli/command.h"
#include "frontend/console/session.h"

// What the commands that run a machine have in common.
namespace hp3k::cli {

inline constexpr Option engine_option = {"engine", "NAME", "fast (the default) or micro. They give the same results."};
inline constexpr Option microcode_option = {"microcode", "DIR",
                                            "Run the microprogram in this folder, on the micro engine."};
inline constexpr Option date_option = {"date", "DATE",
                                       "The machine's date and time, as YYYY-MM-DD[THH:MM[:SS]]. It also fixes RND."};

/// A command's own options, and then those of every machine.
std::vector<Option> with_machine_options(std::vector<Option> own);

EngineKind engine_kind(const Arguments& arguments);

/// That of --date, or else the host's local time.
runtime::DateTime machine_date(const Arguments& arguments);

/// A job with no program or commands yet. Without --date it gets a random salt, so that its RND sequence is its own.
runtime::Job new_job(const Arguments& arguments, runtime::Job::Mode mode);

/// All but the boot tape. It checks the outputs, and opens none. `default_disc` stands in for a missing --disc.
/// With `any_software`, tapes are mounted as they are; otherwise they are made ready for our BASIC.
console::Setup machine_setup(const Arguments& arguments, bool any_software = false,
                             const std::string& default_disc = "");

/// The disc of `hp3k console`, in the user's data folder.
std::string own_disc();

/// Does `work`, and reports its `Error` at once, so that more can follow on standard error.
Status attempt(const std::function<Status()>& work);

/// Cold-loads a machine and lets `front_end` drive it. However that ends, the paper is then torn off and --stats
/// obeyed.
Status run_session(const Arguments& arguments, const console::Setup& setup,
                   const std::function<Status(console::Session&)>& front_end);

/// The error for a run that --max-clocks has ended.
Error clocks_ran_out(console::Session& session);

/// The status for the halt of one of our own tapes. A halt that is not the end of a program is thrown as an `Error`.
Status status_of_halt(console::Session& session);

}  // namespace hp3k::cli

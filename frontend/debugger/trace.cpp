#include "frontend/debugger/trace.h"

#include <algorithm>
#include <utility>

#include "frontend/debugger/breakpoints.h"
#include "frontend/debugger/processor_view.h"
#include "frontend/host/streams.h"

namespace hp3k::debugger {
namespace {

constexpr std::size_t buffer_bytes = std::size_t{1} << 16;

}  // namespace

Trace::Trace(std::string path, Grain grain, const Symbols& symbols)
    : path_(std::move(path)), file_(open_for_writing(path_)), grain_(grain), symbols_(&symbols) {}

Move Trace::move(Timeline& timeline, Grain grain, Clocks limit, const std::vector<Address>& watched) {
  if (unwritten_.size() > buffer_bytes) flush();
  const Machine& machine = timeline.machine();
  const Processor before = machine.processor();
  if (is_between_instructions(machine)) unwritten_ += trace_view(machine, *symbols_);
  const Move seen = timeline.move(std::min(grain, grain_), limit, watched);
  if (grain_ == Grain::clock && !machine.asleep()) unwritten_ += clock_view(before, seen, machine);
  return seen;
}

void Trace::flush() {
  try {
    write_all(file_.get(), std::exchange(unwritten_, {}), path_);
  } catch (const Error& error) {
    throw Failure(std::string(error.what()) + "; the trace is off");
  }
}

}  // namespace hp3k::debugger

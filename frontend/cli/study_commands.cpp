#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>
#include <memory>
#include <utility>

#include "frontend/cli/commands.h"
#include "frontend/host/files.h"
#include "frontend/host/overwriting.h"
#include "frontend/host/streams.h"
#include "frontend/study/formats/convert.h"
#include "frontend/study/formats/show.h"
#include "frontend/study/numbers/text.h"
#include "frontend/study/trace/trace.h"

namespace hp3k::cli {
namespace {

Status study_show(const Arguments& arguments) {
  const std::string value = fmt::to_string(fmt::join(arguments.operands, " "));
  const auto show_value = [&](std::string_view text) { return study::show_number(text, arguments.has("ieee")); };
  write_output(study::read_or_point(study::trimmed(value), show_value));
  return Status::success;
}

study::Encoding stream_encoding(const Arguments& arguments, std::string_view option) {
  if (const auto encoding = study::Encoding::named(arguments.value(option).value_or(""))) return *encoding;
  throw arguments.bad_value(option,
                            "decimal, csv, or one of hp32, hp48, hp64, ieee32 and ieee64, which may be "
                            "followed by -octal, -hex, -be or -le");
}

study::Conversion wanted_conversion(const Arguments& arguments) {
  const study::Conversion conversion{.from = stream_encoding(arguments, "from"),
                                     .to = stream_encoding(arguments, "to"),
                                     .header = arguments.has("header"),
                                     .column = std::size_t(arguments.number("column", 1).value_or(0)),
                                     .per_row = std::size_t(arguments.number("per-row", 1).value_or(1)),
                                     .every_digit = arguments.has("exact")};
  const auto allow = [&](std::string_view option, bool applies, std::string_view need) {
    if (arguments.has(option) && !applies) throw Error(fmt::format("--{} needs {}", option, need));
  };
  allow("header", !conversion.from.is_binary(), "a text to read");
  allow("column", conversion.from.format == nullptr, "--from csv or decimal");
  allow("per-row", conversion.to.kind == study::Encoding::Kind::csv, "--to csv");
  allow("exact", conversion.to.format == nullptr, "--to csv or decimal");
  return conversion;
}

Status study_convert(const Arguments& arguments) {
  const study::Conversion conversion = wanted_conversion(arguments);
  const bool piped = arguments.operands.empty() || arguments.operands[0] == "-";
  const std::string name = piped ? "standard input" : arguments.operands[0];
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(piped ? nullptr : std::fopen(name.c_str(), "rb"),
                                                             std::fclose);
  if (!piped && !file) throw file_error(name, "read");

  const std::optional<std::string> output = arguments.value("output");
  if (output) OutputGuard(arguments.operands, arguments.has("replace")).check(*output);
  // A file gets the result only when it is whole. Standard output gets it in pieces, and all up to any fault.
  const std::size_t piece_size = ::isatty(STDOUT_FILENO) != 0 ? 1 : 4096;
  std::string unwritten;
  study::ConversionCounts counts;
  try {
    counts = study::convert(conversion, piped ? stdin : file.get(), name, [&](std::string_view bytes) {
      unwritten += bytes;
      if (!output && unwritten.size() >= piece_size) write_output(std::exchange(unwritten, {}));
    });
  } catch (const Error&) {
    if (!output) write_output(unwritten);
    throw;
  }
  output ? write_file(*output, unwritten) : write_output(unwritten);
  note(counts.text());
  return Status::success;
}

Status study_trace(const Arguments& arguments) {
  const std::optional<std::int64_t> radix = arguments.number("radix");
  if (radix && radix != 2 && radix != 8 && radix != 16) throw arguments.bad_value("radix", "2, 8 or 16");
  write_output(study::trace({.name = arguments.operands[0],
                             .operands = {arguments.operands.begin() + 1, arguments.operands.end()},
                             .long_function = arguments.has("long"),
                             .radix = radix,
                             .digits = arguments.number("digits", 1, 28)}));
  return Status::success;
}

}  // namespace

Commands study_commands() {
  return {
      {.name = "study show",
       .operands = "VALUE...",
       .summary = "Show a number in the HP 3000's floating-point formats, and in IEEE's.",
       .details = "VALUE is a decimal number, or 2 to 4 words: octal, or hexadecimal after 0x.",
       .example = "hp3k study show 0.1\nhp3k study show 040320 000000\nhp3k study show 0x40D00000",
       .options = {{"ieee", "", "The words are those of an IEEE number, in hexadecimal."}},
       .run = study_show},
      {.name = "study convert",
       .operands = "[FILE]",
       .summary = "Convert a stream of reals between HP's formats, IEEE's and decimal.",
       .details = "A FORMAT is decimal, csv, or one of hp32, hp48, hp64, ieee32 and ieee64. Those are binary: HP's "
                  "big-endian and IEEE's little-endian, unless -be or -le is added. With -octal or -hex they are "
                  "text, a number to a line. The counts of values rounded and out of range go to standard error.",
       .example = "hp3k study convert --from hp32 --to csv --per-row 3 old.dat -o new.csv\n"
                  "echo 0.1 | hp3k study convert --from decimal --to hp64-octal",
       .options = {{"from", "FORMAT", "What FILE, or standard input, holds.", 0, true},
                   {"to", "FORMAT", "What to write.", 0, true},
                   {"output", "FILE", "Write this file, and only if all goes well.", 'o'},
                   replace_option,
                   {"header", "", "Pass over the first line."},
                   {"column", "N", "Read only this field of each line, counting from 1."},
                   {"per-row", "N", "Write N numbers to a row of CSV."},
                   {"exact", "", "Write every decimal digit, not the fewest that read back the same."}},
       .run = study_convert},
      {.name = "study trace",
       .operands = "INSTRUCTION OPERAND...",
       .summary = "Follow an arithmetic instruction through its microcode, clock by clock.",
       .details = "An OPERAND is a decimal number, or words: %040000,000000 or 0x40000000. A function of BASIC, such "
                  "as SIN, is followed instruction by instruction.",
       .example = "hp3k study trace FADD 1 1E-7\nhp3k study trace MPYD 12345 -678\nhp3k study trace SQR --long 2",
       .options = {{"radix", "N", "Show the registers in base 2, 8 or 16."},
                   {"digits", "N", "The length of a decimal instruction's target. By default the result fits."},
                   {"long", "", "Take the function's LONG form."}},
       .run = study_trace}};
}

}  // namespace hp3k::cli

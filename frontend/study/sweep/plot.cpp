#include "frontend/study/sweep/plot.h"

#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <bit>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "frontend/host/streams.h"
#include "frontend/study/numbers/text.h"
#include "frontend/study/sweep/cases.h"

namespace hp3k::study {
namespace {

/// The length of the UTF-8 character that begins the text, or 0 if there is none.
std::size_t character_length(std::string_view text) {
  const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(at < text.size() ? text[at] : 0); };
  const std::size_t length = std::countl_one(byte(0));
  if (length == 0) return 1;
  char32_t code = byte(0) & 0x7F >> length;
  for (std::size_t at = 1; at < length; ++at) {
    if (std::countl_one(byte(at)) != 1) return 0;
    code = code << 6 | (byte(at) & 0x3F);
  }
  const bool fits = (length == 2 && code >= 0x80) || (length == 4 && code >= 0x10000 && code <= 0x10FFFF) ||
                    (length == 3 && code >= 0x800 && (code < 0xD800 || code > 0xDFFF) && code < 0xFFFE);
  return fits ? length : 0;
}

/// A string for gnuplot with every byte in octal, so that it holds no quote, backquote or line end.
std::string plotter_string(std::string_view given, PictureFormat format) {
  const std::string text = printable(given);
  std::string literal;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t length = character_length(rest);
    std::string_view character = length == 0 ? "?" : rest.substr(0, length);
    rest.remove_prefix(character.size());
    // Gnuplot escapes the rest of XML itself, but copies "&#x" and "]]>" as they stand.
    if (format == PictureFormat::svg && character == "&") character = "&#x26;";
    if (format == PictureFormat::svg && character == ">") character = "&#x3E;";
    for (const unsigned char byte : character) literal += fmt::format("\\{:03o}", byte);
  }
  return '"' + literal + '"';
}

std::string plot_data(const SweepResult& result) {
  const Groups groups(result.plan);
  std::string data;
  for (std::size_t group = 0; group < groups.size(); ++group) {
    const Tally& tally = result.findings.groups[group];
    if (tally.cases() == 0) continue;
    data += fmt::format("{} {} {} {} ", groups.position(group), tally.fewest_clocks, tally.most_clocks,
                        tally.mean_clocks());
    data += tally.results() == 0
                ? "NaN NaN NaN\n"
                : fmt::format("{} {} {}\n", tally.lowest_error, tally.highest_error, tally.mean_error());
  }
  return data;
}

/// From the first group that has cases to the last, and half a group more.
std::string plotted_range(const SweepResult& result) {
  const Groups groups(result.plan);
  std::size_t first = 0, last = groups.size() - 1;
  while (first < last && result.findings.groups[first].cases() == 0) ++first;
  while (first < last && result.findings.groups[last].cases() == 0) --last;
  const double margin = std::max((groups.position(1) - groups.position(0)) / 2, std::abs(groups.position(0)) * 1e-12);
  return fmt::format("[{:.17e}:{:.17e}]", groups.position(first) - margin, groups.position(last) + margin);
}

using TemporaryFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

TemporaryFile temporary_file() {
  TemporaryFile file(std::tmpfile(), std::fclose);
  if (!file) throw file_error("a temporary file", "make");
  return file;
}

}  // namespace

std::optional<PictureFormat> picture_format(std::string_view path) {
  const std::string name = upper_case(path);
  if (name.ends_with(".SVG")) return PictureFormat::svg;
  if (name.ends_with(".PNG")) return PictureFormat::png;
  return std::nullopt;
}

std::string plot_script(const SweepResult& result, PictureFormat format, std::string_view title) {
  constexpr std::string_view axis_labels[] = {"binary exponent of the operand", "operand",
                                              "first operand's exponent less the second's"};
  const Tally total = result.findings.total();
  return fmt::format(
      R"(set encoding utf8
set terminal {terminal} size 800,480 noenhanced background "white"
$groups << END
{data}END
set xrange {range}
set lmargin 11
set rmargin 4
set grid linetype 1 linecolor "#e4e4e4"
set key at graph 1, graph 1.01 bottom right horizontal maxrows 1 samplen 2
set multiplot layout 2,1
set label 1 {title} at screen 0.5, screen 0.97 center
set tmargin 3.5
set ylabel "error in ulps"
set yrange [{low:.9e}:{high:.9e}]
plot $groups using 1:5:(0):($6-$5) with vectors nohead linewidth 2 linecolor "#92c5de" title "lowest to highest", \
     $groups using 1:7 with lines linewidth 1.5 linecolor "#053061" title "mean size"
unset label 1
set tmargin 1.5
set xlabel "{axis}"
set ylabel "clocks"
set yrange [0:{clocks:.9e}]
plot $groups using 1:2:(0):($3-$2) with vectors nohead linewidth 2 linecolor "#f4a582" title "fewest to most", \
     $groups using 1:4 with lines linewidth 1.5 linecolor "#67001f" title "mean"
unset multiplot
)",
      fmt::arg("terminal", format == PictureFormat::svg ? R"(svg font "sans-serif,12")" : R"(pngcairo font "sans,9")"),
      fmt::arg("data", plot_data(result)), fmt::arg("range", plotted_range(result)),
      fmt::arg("title", plotter_string(title, format)), fmt::arg("axis", axis_labels[std::size_t(result.plan.axis)]),
      fmt::arg("low", 1.1 * std::min(total.lowest_error, -0.5)),
      fmt::arg("high", 1.1 * std::max(total.highest_error, 0.5)), fmt::arg("clocks", 1.1 * total.most_clocks + 1));
}

std::string run_plotter(const std::string& script) {
  const TemporaryFile input = temporary_file(), output = temporary_file();
  write_all(::fileno(input.get()), script, "a temporary file");
  ::lseek(::fileno(input.get()), 0, SEEK_SET);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ::fileno(input.get()), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ::fileno(output.get()), STDOUT_FILENO);
  std::string program = "gnuplot", plain = "--default-settings";
  const std::array<char*, 3> arguments = {program.data(), plain.data(), nullptr};
  pid_t child = 0;
  const int failure = ::posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0)
    throw Error(
        fmt::format("no plot: cannot run gnuplot: {}. Debian's package is gnuplot-nox", std::strerror(failure)));
  int status = 0;
  if (::waitpid(child, &status, 0) != child || status != 0) throw Error("no plot: gnuplot failed");

  std::string picture(::lseek(::fileno(output.get()), 0, SEEK_END), '\0');
  if (::pread(::fileno(output.get()), picture.data(), picture.size(), 0) != std::ssize(picture))
    throw file_error("a temporary file", "read");
  return picture;
}

}  // namespace hp3k::study

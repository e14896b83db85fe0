#pragma once

#include <string>
#include <string_view>
#include <vector>

// Text as people save it on the host, and as the machine wants it.
namespace hp3k {

/// Text for the machine: Roman-8, without line ends.
struct MachineText {
  std::vector<std::string> lines;
  std::vector<std::string> notes;  ///< What was left out or replaced on the way, for the user.
};

bool is_utf8(std::string_view bytes);

/// By its byte-order mark, or else by its many zero bytes.
bool is_utf16(std::string_view file);

/// Reads UTF-8, or failing that Latin-1 with the additions of Windows.
std::u32string decode_bytes(std::string_view bytes);

/// The lines of a file in one of those encodings or in UTF-16, with or without a byte-order mark, with any line ends
/// and perhaps a closing control-Z. Throws FormatError if it is not text.
std::vector<std::u32string> decode_lines(std::string_view file);

/// Converts to Roman-8. Typographic blanks, quotes, dashes and operators become their typewriter forms. Any other
/// character that the machine lacks becomes '?', and is counted in `lost`.
std::string to_machine_characters(std::u32string_view text, int& lost);

/// Converts each line, and notes the first that lost a character.
MachineText to_machine_text(const std::vector<std::u32string>& lines);

/// Text from a user's file, made safe to show in a message: valid UTF-8, with a blank for each control character.
std::string printable(std::string_view text);

/// Changes only the letters of ASCII.
std::string upper_case(std::string_view text);

/// The host's form of a machine's text: UTF-8, with a line feed after each line.
std::string to_host_text(const std::vector<std::string>& lines);

}  // namespace hp3k

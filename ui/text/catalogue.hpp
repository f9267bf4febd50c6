#pragma once

#include "base/notice.hpp"

#include <array>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace huffviz::ui {

enum class Language { english, chinese };
inline constexpr std::array<std::string_view, 2> language_names{"en", "zh"};

/// Who is speaking. The window has menus where the command line has flags.
enum class Voice { command_line, window };

/// The language that the environment's locale asks for.
Language system_language();

/// Every sentence of one language: the files assets/lang/LANGUAGE/AREA.json, whose entry NAME has the key AREA.NAME.
///
/// In a sentence, `{n}` stands for the fact named n, and `{n|leaf|leaves}` picks a form by whether that fact is 1.
/// The window says NAME@window in place of NAME, where there is such an entry. There, `{@n}` stands for the menu's name
/// for a flag's value: the entry of the same area that the fact names. In the area that is named after the platform,
/// an entry named AREA.NAME replaces that sentence.
class Catalogue {
public:
    static const Catalogue& of(Language language, Voice voice = Voice::command_line);

    /// Told of a key or a fact that is missing. Tests set it; the program itself carries on.
    static inline void (*on_missing)(const std::string& what) = nullptr;

    /// Whether English says tap for click. To be set before the first catalogue is made.
    static inline bool speaks_to_fingers = false;

    /// A missing key stands for its sentence, and a missing fact is shown as a question mark.
    [[nodiscard]] std::string operator()(std::string_view key, const std::vector<Fact>& facts = {}) const;
    /// The notice's sentence, after its line number where it has one.
    [[nodiscard]] std::string operator()(const Notice& notice) const;

    [[nodiscard]] Language language() const { return language_; }
    [[nodiscard]] const std::map<std::string, std::string, std::less<>>& entries() const { return entries_; }

private:
    Catalogue(Language language, Voice voice);

    [[nodiscard]] std::string_view entry(std::string_view key) const;

    Language language_;
    Voice voice_;
    std::map<std::string, std::string, std::less<>> entries_;
};

} // namespace huffviz::ui

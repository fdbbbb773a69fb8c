#pragma once

#include "core/change/draft.h"
#include "core/edits/lexicon.h"

namespace lopa {

/// The register's safeguard with this tag, which is added if it is new.
Id ensureSafeguard(Draft& draft, const QString& tag);

/// The safeguard that typed words name, or Id::None. They may go on past its tag.
Id knownSafeguard(const Study& study, const QString& words);
/// The same, but one that is new is added, with its tag and description apart and a type from its letters.
/// It asks first if the register has a near twin.
Id safeguardFromWords(Draft& draft, const QString& words, const Lexicon& lexicon);

/// By ISA 5.1, in which the letters after the first say what an instrument does.
std::optional<SafeguardType> typeByLetters(const QString& letters);

} // namespace lopa

#pragma once

#include "core/change/history.h"
#include "core/review/action_replies.h"

namespace lopa {

/// A workbook of the open and accepted recommendations, for their owners to fill in: all, or one owner's.
/// Throws Error if there are none.
QByteArray actionWorkbook(const StudyFile& file, const QString& owner = {});
/// That sheet again, saved in any kind of spreadsheet file. Throws Error, naming the row.
ActionReplies readActionSheet(const QByteArray& bytes);

} // namespace lopa

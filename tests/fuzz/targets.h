#pragma once

#include <QByteArray>

namespace lopa::test {

// Each feeds bytes to one reader. Refusing them is fine; a crash, or a study that is not valid, is not.

void fuzzNumber(const QByteArray& bytes);
void fuzzCsv(const QByteArray& bytes);
/// A whole workbook; or else a sheet's XML and then, after a NUL, its strings, since few mutated zips unpack.
void fuzzXlsx(const QByteArray& bytes);
/// These take a whole file, or the XML of its body.
void fuzzOds(const QByteArray& bytes);
void fuzzDocx(const QByteArray& bytes);
/// As a study, and as an Open-PHA file.
void fuzzJson(const QByteArray& bytes);

} // namespace lopa::test

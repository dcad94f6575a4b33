#pragma once

#include <QByteArray>

// A mutation of compressed bytes dies on their checksum. So the fuzzers work on open forms, which the harnesses pack.
namespace gantry::fuzz {

/// Stands before the name of each part of an open archive, and between a plan and its result.
inline constexpr const char* kPartMark = "\n=== ";

/// The parts that Gantry reads, each as the mark, its name, a line break and its content.
QByteArray openArchive(const QByteArray& zip);
enum class Compression { None, Quick };
QByteArray packArchive(const QByteArray& parts, Compression compression = Compression::None);

/// A plan file with the packed data of its runs laid bare between <<< and >>>, and "@self" for its plan's digest.
QByteArray openRuns(const QByteArray& planFile);
QByteArray packRuns(const QByteArray& open);

} // namespace gantry::fuzz

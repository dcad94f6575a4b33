// libFuzzer's entry points. Usage: gantry-fuzz --reader=NAME [--seed-into=FOLDER] [libFuzzer's flags and files]

#include "engine/io/files.h"
#include "tests/fuzz/harnesses.h"

#include <QStringList>

#include <cstdint>

namespace {

const gantry::fuzz::Harness*& chosenHarness() {
    static const gantry::fuzz::Harness* harness = nullptr;
    return harness;
}

/// libFuzzer passes over flags that begin with two dashes.
QString flagValue(std::span<char*> arguments, const QString& flag) {
    for (const QString argument : arguments) {
        if (argument.startsWith(flag)) {
            return argument.sliced(flag.size());
        }
    }
    return {};
}

void writeSeeds(const QByteArrayList& seeds, const QString& folder) {
    for (qsizetype index = 0; index < seeds.size(); ++index) {
        if (!gantry::writeFile(folder + "/seed-" + QString::number(index), seeds[index]).empty()) {
            qFatal("Cannot write to %s", qPrintable(folder));
        }
    }
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer sets these signatures.
extern "C" int LLVMFuzzerInitialize(int* count, char*** values) {
    const std::span<char*> arguments(*values, *count);
    const std::string reader = flagValue(arguments, "--reader=").toStdString();
    const std::span<const gantry::fuzz::Harness> all = gantry::fuzz::harnesses();
    const auto harness = std::ranges::find(all, reader, &gantry::fuzz::Harness::name);
    if (harness == all.end()) {
        qFatal("Give --reader=plan, result, benchmark, csv or xlsx");
    }
    chosenHarness() = &*harness;
    if (const QString folder = flagValue(arguments, "--seed-into="); !folder.isEmpty()) {
        writeSeeds(harness->seeds(), folder);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    QByteArray input(static_cast<qsizetype>(size), Qt::Uninitialized);
    std::copy_n(data, size, input.begin());
    chosenHarness()->run(input);
    return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)

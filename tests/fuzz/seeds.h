#pragma once

#include <QByteArrayList>

namespace gantry::fuzz {

/// tests/data/formats/plan-1.gantry, which uses nearly every field.
QByteArray samplePlanFile();

QByteArrayList planSeeds();
QByteArrayList resultSeeds();
QByteArrayList benchmarkSeeds();
QByteArrayList csvSeeds();
QByteArrayList xlsxSeeds();

} // namespace gantry::fuzz

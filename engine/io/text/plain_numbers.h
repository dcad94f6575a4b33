#pragma once

#include <memory>

namespace gantry {

/// While it lives, printf() writes a decimal point on this thread, whatever the user's locale. For C libraries that
/// write files with it: a QApplication takes the locale from the environment, and "1,5" ruins a workbook.
class PlainNumbers {
public:
    PlainNumbers();
    ~PlainNumbers();

private:
    struct Saved;
    std::unique_ptr<Saved> saved_;
};

} // namespace gantry

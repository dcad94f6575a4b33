#pragma once

#include <array>
#include <memory>
#include <string>

class QGuiApplication;

namespace gantry::cli {

/// Drawing text and translating it need an application, but no display. Makes one, unless there is one already.
class HeadlessApplication {
public:
    HeadlessApplication();
    ~HeadlessApplication();

private:
    // The application keeps referring to its arguments.
    std::string name_ = "gantry-cli";
    std::array<char*, 2> arguments_{name_.data()};
    int count_ = 1;
    std::unique_ptr<QGuiApplication> application_;
};

} // namespace gantry::cli

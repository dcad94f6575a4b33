#include "engine/io/text/plain_numbers.h"

#include <clocale>
#include <string>

#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace gantry {

#ifdef _WIN32

struct PlainNumbers::Saved {
    int mode = _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
    std::string locale = std::setlocale(LC_NUMERIC, nullptr);
};

PlainNumbers::PlainNumbers() : saved_(std::make_unique<Saved>()) {
    std::setlocale(LC_NUMERIC, "C");
}

PlainNumbers::~PlainNumbers() {
    std::setlocale(LC_NUMERIC, saved_->locale.c_str());
    _configthreadlocale(saved_->mode);
}

#else

struct PlainNumbers::Saved {
    locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t before = uselocale(plain);
};

PlainNumbers::PlainNumbers() : saved_(std::make_unique<Saved>()) {}

PlainNumbers::~PlainNumbers() {
    uselocale(saved_->before);
    freelocale(saved_->plain);
}

#endif

} // namespace gantry

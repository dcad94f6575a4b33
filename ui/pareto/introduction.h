#pragma once

class QWidget;

namespace gantry {

/// Says what trade-offs are, with a sketch of a front, to someone who has not searched for any yet.
QWidget* createIntroduction();

} // namespace gantry

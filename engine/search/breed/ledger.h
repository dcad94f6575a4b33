#pragma once

#include <mutex>
#include <vector>

namespace gantry {

/// Shares the effort among several ways of doing something, by what each has gained for its effort of late. One that
/// gains nothing keeps a small share, since its time may come. Any thread may call any function.
class Ledger {
public:
    /// For each way, how many times its share it gets.
    explicit Ledger(const std::vector<double>& favours);

    /// The way that is furthest behind its share.
    [[nodiscard]] int next() const;
    /// `age` is the share of the search that has passed.
    void record(int way, double effort, double gain, double age);

private:
    struct Account {
        double favour = 1;
        double effort = 0;
        double gain = 0;

        [[nodiscard]] double yield() const { return effort > 0 ? gain / effort : 0; }
    };

    mutable std::mutex mutex_;
    std::vector<Account> accounts_;
    double age_ = 0;
};

} // namespace gantry

// Carrying out a plan on polynomials: forwards, or transposed.
//
// A first pass follows the degrees alone, so that each slot gets just the coefficients it needs.
#pragma once

#include <algorithm>
#include <atomic>
#include <memory>
#include <optional>

#include "control.h"
#include "index.h"
#include "integers.h"
#include "plan.h"

namespace kf {

// A linear combination of shapes with non-zero polynomial coefficients.
struct Combination {
    Index shapes;
    Array<Polynomial> values;
    Words storage;
    size_t words = 0;
    int limbs = 1;
    std::shared_ptr<Scratch> scratch;  // handed on from step to step

    double bytes() const { return shapes.bytes() + 16.0 * values.size() + 8.0 * words; }

    Combination widened(Control& control) const {
        const size_t count = words / limbs * (limbs + 1);
        control.afford(2 * bytes() + 8.0 * count);
        Combination wide{shapes, values, Words(count), count, limbs + 1, scratch};
        uint64_t* next = wide.storage.get();
        for (Polynomial& value : wide.values) {
            widen(next, value.data, value.length(), limbs);
            value.data = next;
            next += value.length() * wide.limbs;
            control.tick(4 * value.length());
        }
        return wide;
    }
};

class Runner {
public:
    Runner(const Plan& plan, bool transposed, const Combination& input, Control& control)
        : plan_(plan), transposed_(transposed), input_(input), control_(control),
          limbs_(input.limbs), entries_(transposed ? plan.exits : plan.entries),
          exits_(transposed ? plan.entries : plan.exits),
          results_(transposed ? plan.sources : plan.targets) {}

    // Nothing if a coefficient outgrew the limbs.
    std::optional<Combination> run() {
        match_input();
        allocate();
        std::fill(live_.begin(), live_.end(), Window{});
        for_taps(entries_, &Tap::slot, [&](const Tap& tap, Excess& excess) {
            const Polynomial& value = inputs_[tap.shape];
            if (!value.length()) return size_t{0};
            excess |= accumulate(open(tap.slot, entered(tap)), value.data, value.length(), limbs_, tap.minus);
            return value.length() * limbs_;
        });
        for_additions(is_large(), [&](uint32_t to, uint32_t from, Excess& excess) {
            const Window window = live_[from];
            if (window.empty()) return size_t{0};
            const uint64_t* term = slots_[from].at(window.low, limbs_);
            excess |= accumulate<false>(open(to, window), term, window.length(), limbs_);
            return window.length() * limbs_;
        });
        if (exceeded(excess_)) return std::nullopt;
        return collect();
    }

private:
    // Where to add to these degrees of a slot. A slot is cleared at its first use, while in cache.
    uint64_t* open(uint32_t slot, Window window) {
        const Polynomial& value = slots_[slot];
        if (live_[slot].empty()) std::fill_n(value.data, value.length() * limbs_, 0);
        live_[slot].include(window);
        return value.at(window.low, limbs_);
    }

    void match_input() {
        const Index& expected = transposed_ ? plan_.targets : plan_.sources;
        inputs_.resize(expected.size());
        for (uint32_t id = 0; id < input_.shapes.size(); ++id) {
            const uint32_t place = expected.find(input_.shapes[id]);
            if (place != Index::kAbsent) inputs_[place] = input_.values[id];
            control_.tick(40);
        }
    }

    bool is_large() const { return words_ > 1u << 17; }

    // The degrees at which an input enters its slot.
    Window entered(const Tap& tap) const {
        const Polynomial& value = inputs_[tap.shape];
        return value.length() ? Window{value.low, value.high}.shifted(tap.shift) : Window{};
    }

    // Each thread takes the taps that write to its own blocks of places. So the threads also share
    // the first touch of fresh memory, which costs as much as the additions.
    template <class Action>
    void for_taps(const Array<Tap>& taps, uint32_t Tap::*written, Action action) {
        const uint32_t parts = is_large() ? control_.threads() : 1;
        std::atomic<Excess> shared{0};
        control_.for_each(parts, true, [&](size_t part, auto proceed) {
            Excess excess = 0;
            for (const Tap& tap : taps)
                if ((parts == 1 || (tap.*written >> 12) % parts == part) && !proceed(10 + action(tap, excess))) return;
            shared |= excess;
        });
        excess_ |= shared;
    }

    // The transpose of a sequence of additions is the reversed sequence, each one turned round.
    template <class Action>
    void for_additions(bool wide, Action action) {
        const size_t stages = plan_.stages.size() - 1;
        for (size_t s = 0; s < stages && !exceeded(excess_); ++s) {
            const size_t stage = transposed_ ? stages - 1 - s : s, first = plan_.stages[stage];
            std::atomic<Excess> shared{0};
            if (words_) control_.reached(0.5 + 0.5 * s / stages);  // planning takes about half
            control_.for_each(plan_.stages[stage + 1] - first, wide, [&](size_t i, auto proceed) {
                const size_t begin = plan_.chunks[first + i], end = plan_.chunks[first + i + 1];
                Excess excess = 0;
                for (size_t j = begin; j < end; ++j) {
                    const Addition& a = plan_.additions[transposed_ ? begin + end - 1 - j : j];
                    const uint32_t to = transposed_ ? a.from : a.to;
                    const uint32_t from = transposed_ ? a.to : a.from;
                    const bool descending = a.descending != transposed_;
                    size_t work = 4 * size_t{a.count};
                    for (uint32_t k = 0; k < a.count; ++k) {
                        const uint32_t offset = descending ? a.count - 1 - k : k;
                        work += action(to + offset, from + offset, excess);
                    }
                    if (!proceed(work)) return;
                }
                shared |= excess;
            });
            excess_ |= shared;
        }
    }

    // Lay polynomials with these windows end to end.
    static void place(const Array<Window>& windows, uint64_t* next, int limbs,
                      Array<Polynomial>& placed) {
        placed.reserve(windows.size());
        for (const Window& window : windows) {
            placed.push_back(window.empty() ? Polynomial{next, 0, 0}
                                            : Polynomial{next, window.low, window.high});
            next += window.length() * limbs;
        }
    }

    size_t words_for(const Array<Window>& windows) const {
        size_t words = 0;
        for (const Window& window : windows) words += window.length() * limbs_;
        return words;
    }

    void allocate() {
        const double held = plan_.bytes() + input_.bytes() + 24.0 * plan_.slots;
        control_.afford(held);
        live_.resize(plan_.slots);
        for (const Tap& tap : entries_) live_[tap.slot].include(entered(tap)), control_.tick(10);
        for_additions(plan_.slots > 1u << 16, [&](uint32_t to, uint32_t from, Excess&) {
            live_[to].include(live_[from]);
            return size_t{0};
        });
        outputs_.resize(results_.size());
        for (const Tap& tap : exits_) {
            outputs_[tap.shape].include(live_[tap.slot].shifted(tap.shift));
            control_.tick(4);
        }
        words_ = words_for(live_);
        control_.afford(held + 8.0 * words_ + 8.0 * words_for(outputs_));
        place(live_, input_.scratch->reserve(words_), limbs_, slots_);
    }

    std::optional<Combination> collect() {
        const size_t words = words_for(outputs_);
        Combination result{Index(results_.length()), {}, Words(words), words, limbs_, input_.scratch};
        Array<Polynomial> sums;
        place(outputs_, result.storage.get(), limbs_, sums);
        for_taps(exits_, &Tap::shape, [&](const Tap& tap, Excess& excess) {
            const Polynomial& slot = slots_[tap.slot];
            if (!slot.length()) return size_t{0};
            excess |= accumulate(sums[tap.shape].at(slot.low + tap.shift, limbs_), slot.data,
                                 slot.length(), limbs_, tap.minus);
            return slot.length() * limbs_;
        });
        if (exceeded(excess_)) return std::nullopt;
        for (uint32_t id = 0; id < sums.size(); ++id) {
            control_.tick(40 + sums[id].length());
            sums[id].trim(limbs_);
            if (!sums[id].length()) continue;
            result.shapes.insert(results_[id], control_);
            result.values.push_back(sums[id]);
        }
        return result;
    }

    const Plan& plan_;
    const bool transposed_;
    const Combination& input_;
    Control& control_;
    const int limbs_;
    const Array<Tap>&entries_, &exits_;
    const Index& results_;
    Array<Polynomial> inputs_, slots_;
    Array<Window> live_, outputs_;  // live_: where each slot can be non-zero so far
    size_t words_ = 0;
    Excess excess_ = 0;
};

inline Combination run(const Plan& plan, bool transposed, const Combination& input,
                       Control& control) {
    std::optional<Combination> wider;
    for (;;) {
        const Combination& current = wider ? *wider : input;
        if (auto result = Runner(plan, transposed, current, control).run()) return std::move(*result);
        wider = current.widened(control);
    }
}

}  // namespace kf

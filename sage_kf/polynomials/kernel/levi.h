// The descent through Levi subgroups, modulo a prime. _levi.py states it.
//
// This is its transpose: a combination of weights is pushed down, level by level, which keeps the
// polynomials short where the weights are many. A running sum travels down each root string,
// reflected at the walls. A weight collects the sums that reach it, divides by its level, and adds
// the quotient to them all. That division is not exact, hence the prime.
//
// With two parameters, a marked root counts u q for a number u, and the result is interpolated in u.
#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "control.h"
#include "index.h"
#include "integers.h"
#include "interpolation.h"
#include "modular.h"
#include "storage.h"

namespace kf {

struct Link {
    int32_t node;
    Vector levi;
    std::vector<Vector> roots, cosets;
    Vector marks;  // for each root, 1 if it is marked
};

// Up to N nodes. A fixed length lets the compiler use whole vector registers.
template <size_t N>
class Descent {
public:
    Descent(const std::vector<Vector>& simple, Modulus modulus, Control& control)
        : rank_(simple.size()), modulus_(modulus), control_(control), simple_(rank_) {
        for (size_t i = 0; i < rank_; ++i) {
            simple_[i].above[i] = 1;
            std::copy(simple[i].begin(), simple[i].end(), simple_[i].labels.begin());
        }
    }

    // The coefficients at u = 1, 2, ..., points. `top` is the depth, and then the labels plus 1.
    std::vector<std::vector<uint64_t>> run(const Vector& top, const std::vector<Link>& links, size_t points) {
        Weight start;
        std::copy_n(top.begin(), rank_, start.above.begin());
        std::copy_n(top.begin() + rank_, rank_, start.labels.begin());
        Terms shared{{{start, {0, 1}, 0}}, Array<uint64_t>(kGroup)};
        shared.words[0] = 1, kept_ = 0;
        const auto marked = [](const Link& link) { return std::count(link.marks.begin(), link.marks.end(), 1); };
        const size_t plain = std::find_if(links.begin(), links.end(), marked) - links.begin();
        share_ = {0, 1.0 / std::max<size_t>(1, plain + points * (links.size() - plain))};
        for (size_t i = 0; i < plain; ++i) shared = descend(links[i], shared);  // these do not see u
        std::vector<std::vector<uint64_t>> results;
        for (u_ = 1; u_ <= points; ++u_) {
            Terms terms;
            for (size_t i = plain; i < links.size(); ++i) {
                terms = descend(links[i], i == plain ? shared : terms);
                if (i == plain && u_ == 1) kept_ += shared.bytes();
            }
            results.push_back(at_mu(plain == links.size() ? shared : terms));
            kept_ += 8.0 * results.back().size();
        }
        return results;
    }

private:
    using Lanes = std::array<int32_t, N>;
    static constexpr uint32_t kNone = UINT32_MAX, kChunk = 32, kChunks = 64;

    struct Weight {
        Lanes above{}, labels{};

        void subtract(int32_t times, const Weight& root) {
            for (size_t i = 0; i < N; ++i) above[i] -= times * root.above[i];
            for (size_t i = 0; i < N; ++i) labels[i] -= times * root.labels[i];
        }
        bool over_mu() const {
            int32_t bits = 0;
            for (size_t i = 0; i < N; ++i) bits |= above[i];
            return bits >= 0;
        }
    };
    struct Term {
        Weight weight;
        Window degrees;
        size_t offset;
    };
    struct Terms {
        Array<Term> list;
        Array<uint64_t> words;
        double bytes() const { return 1.0 * sizeof(Term) * list.capacity() + 8.0 * words.capacity(); }
    };
    struct Source {
        uint32_t state, term : 31, minus : 1;
    };
    struct Sum {
        uint32_t id : 31, minus : 1;
        Window groups;  // where it is not 0; if that is nowhere, it has no id
    };
    // The weights of one level, each with a running sum for each root.
    struct Level {
        Index states;
        Array<uint32_t> sums;  // their rows
        Array<Source> sources;
        double bytes() const { return states.bytes() + 8.0 * sums.capacity() + 8.0 * sources.capacity(); }
    };
    // A sum that must be handed to a weight not yet known, or freed if it has no root.
    struct Move {
        Lanes above;
        uint32_t root;
        Sum sum;
    };

    // The marked roots of one level. The sum of such a root is held times u^(height / level), so that
    // a step changes nothing. It is scaled only where it meets a total, once for the whole family.
    struct Family {
        int32_t level;
        std::vector<uint32_t> roots;
        Modulus::Factor into, out_of;  // at the present height
    };

    static std::vector<uint64_t> at_mu(const Terms& terms) {
        std::vector<uint64_t> result;
        for (const Term& term : terms.list) {
            if (term.weight.above != Lanes{}) continue;
            result.resize(term.degrees.low);
            const uint64_t* data = terms.words.data() + term.offset;
            result.insert(result.end(), data, data + term.degrees.length());
        }
        return result;
    }

    void find_families(const Link& link) {
        plain_.clear(), families_.clear(), family_of_.assign(roots_.size(), 0);
        for (uint32_t a = 0; a < roots_.size(); ++a) {
            if (!link.marks[a]) {
                plain_.push_back(a);
                continue;
            }
            const int32_t level = roots_[a].above[node_];
            size_t f = 0;
            while (f < families_.size() && families_[f].level != level) ++f;
            if (f == families_.size()) families_.push_back({level, {}, {}, {}});
            families_[f].roots.push_back(a), family_of_[a] = f + 1;
        }
    }

    void find_powers(int32_t highest) {
        powers_.assign(1, {1, 1});
        const Modulus::Factor u = modulus_.as_factor(u_), inverse = modulus_.inverse(u_);
        for (int32_t k = 0; k < highest && !families_.empty(); ++k)
            powers_.push_back({modulus_.times(powers_[k].first, u), modulus_.times(powers_[k].second, inverse)});
    }

    void prepare(const Link& link) {
        node_ = link.node, levi_ = link.levi, steepest_ = 1;
        outside_.fill(INT32_MAX);
        for (const int32_t i : levi_) outside_[i] = INT32_MIN;
        roots_.assign(link.roots.size(), Weight{});
        std::map<Lanes, uint32_t> places;
        for (uint32_t a = 0; a < roots_.size(); ++a) {
            for (size_t i = 0; i < rank_; ++i) roots_[a].subtract(-link.roots[a][i], simple_[i]);
            places[roots_[a].above] = a;
            steepest_ = std::max(steepest_, roots_[a].above[node_]);
        }
        find_families(link);
        reflected_.assign(roots_.size() * N, 0);
        for (uint32_t a = 0; a < roots_.size(); ++a) {
            for (const int32_t i : levi_) {
                Lanes image = roots_[a].above;
                image[i] -= roots_[a].labels[i];
                reflected_[a * N + i] = places[image];
            }
        }
    }

    Sum* sums(const Level& level, uint32_t state) const {
        return reinterpret_cast<Sum*>(rows_[level.sums[state]]);
    }

    uint32_t enter(const Lanes& above) {
        Level& level = levels_[above[node_]];
        const uint32_t state = level.states.insert(above.data(), control_);
        if (state == level.sums.size()) {
            level.sums.push_back(rows_.take());
            std::fill_n(sums(level, state), roots_.size(), Sum{0, 0, {}});
        }
        return state;
    }

    // Enter the dot orbit of each term, and find how many coefficients a sum can need.
    void seed(const Link& link, const Terms& terms) {
        int32_t highest = 0;
        for (const Term& term : terms.list) highest = std::max(highest, term.weight.above[node_]);
        control_.afford(400.0 * highest);
        levels_.assign(highest + 1, Level{Index(N), {}, {}});
        range_ = {};
        rows_.reset(sizeof(Sum) * roots_.size() / (8 * kGroup) + 1);
        std::vector<Weight> orbit(link.cosets.size() + 1);
        std::vector<int> signs(orbit.size());
        for (uint32_t t = 0; t < terms.list.size(); ++t) {
            const Term& term = terms.list[t];
            for (size_t w = 0; w < orbit.size(); ++w) {
                if (w) {
                    const Vector& coset = link.cosets[w - 1];
                    if (!(signs[w] = -signs[coset[0]])) continue;
                    (orbit[w] = orbit[coset[0]]).subtract(term.weight.labels[coset[1]], roots_[coset[2]]);
                    if (!orbit[w].over_mu()) {
                        signs[w] = 0;
                        continue;
                    }
                } else {
                    orbit[0] = term.weight, signs[0] = 1;
                }
                const int32_t level = orbit[w].above[node_];
                const uint32_t state = enter(orbit[w].above);
                levels_[level].sources.push_back({state, t & INT32_MAX, signs[w] < 0});
                range_.include({term.degrees.low + level / steepest_, term.degrees.high + level});
                control_.tick(40);
            }
            if (t % 4096 == 0) control_.afford(held(terms) + rows_.bytes());
        }
    }

    double held(const Terms& terms) const {
        double bytes = kept_ + terms.bytes();
        for (const Level& level : levels_) bytes += level.bytes();
        return bytes;
    }

    // Go down a string to the next weight where F need not be 0. False if there is none.
    bool follow(Weight& weight, uint32_t& root, Sum& sum) const {
        for (;;) {
            weight.subtract(1, roots_[root]);
            if (weight.above[node_] < 0) return false;
            int32_t least;
            for (;;) {
                least = INT32_MAX;
                for (size_t i = 0; i < N; ++i) least = std::min(least, std::max(weight.labels[i], outside_[i]));
                if (least >= 0) break;
                size_t i = 0;
                while (std::max(weight.labels[i], outside_[i]) != least) ++i;
                weight.subtract(least, simple_[i]);
                root = reflected_[root * N + i], sum.minus ^= 1;
            }
            if (least && weight.over_mu()) return true;
        }
    }

    Weight weight_at(const int32_t* above) const {
        Weight weight = base_;
        for (size_t i = 0; i < rank_; ++i) weight.subtract(-above[i], simple_[i]);
        return weight;
    }

    // A sum's coefficient of q^d is at d + level / (the level of its root): a step moves nothing.
    void find_offsets(int32_t height) {
        offsets_.clear();
        for (const Weight& root : roots_) offsets_.push_back(height / root.above[node_] - range_.low);
        for (Family& family : families_) {
            const auto [power, inverse] = powers_[height / family.level];
            family.into = modulus_.as_factor(power), family.out_of = modulus_.as_factor(inverse);
        }
    }

    // Room for polynomials that are indexed by degree, with a margin of zeros at both ends. After
    // each total comes its copy for each family, a span apart.
    uint64_t* total(size_t i, int32_t height) const {
        const int32_t lead = ((height - range_.low) % kGroup + kGroup) % kGroup;
        return aligned(totals_.get()) + i * (1 + families_.size()) * span_ + margin_ + lead;
    }

    // Add the sums of these roots to a total. Return the degrees that they touch.
    Window add_sums(const Sum* sums, const std::vector<uint32_t>& roots, uint64_t* total) const {
        Window degrees;
        for (const uint32_t a : roots) {
            const Window groups = sums[a].groups;
            if (groups.empty()) continue;
            const Window own = Window{groups.low * kGroup, groups.high * kGroup}.shifted(-offsets_[a]);
            modulus_.add(total + own.low, pool_[sums[a].id] + groups.low * kGroup, groups.length(), sums[a].minus);
            degrees.include(own);
        }
        return degrees;
    }

    // Add up what reaches a weight, in a total that is 0 so far. Return its degrees.
    Window collect(const Sum* sums, const Source* source, const Source* end, const Terms& terms,
                   uint64_t* total) const {
        Window degrees;
        for (; source != end; ++source) {
            const Term& term = terms.list[source->term];
            const size_t groups = (term.degrees.length() + kGroup - 1) / kGroup;
            modulus_.add(total + term.degrees.low, &terms.words[term.offset], groups, source->minus);
            degrees.include(term.degrees);
        }
        if (const Window own = add_sums(sums, plain_, total); !own.empty()) degrees.include(own);
        for (size_t f = 0; f < families_.size(); ++f) {
            uint64_t* copy = total + (f + 1) * span_;
            const Window own = add_sums(sums, families_[f].roots, copy);
            if (own.empty()) continue;
            modulus_.pour(total + own.low, copy + own.low, own.length(), families_[f].out_of);
            degrees.include(own);
        }
        while (!degrees.empty() && !total[degrees.high - 1]) --degrees.high;
        while (!degrees.empty() && !total[degrees.low]) ++degrees.low;
        return degrees.empty() ? Window{} : degrees;
    }

    // Add a total to the sum of root a. Its sign is the one from before the sum was sent on.
    void deposit(Sum& sum, bool minus, uint32_t a, const uint64_t* total, Window degrees) const {
        const Window wanted = in_groups(degrees.shifted(offsets_[a]));
        uint64_t* data = pool_[sum.id];
        Window& groups = sum.groups;
        if (groups.empty()) groups = {wanted.low, wanted.low};
        while (groups.low > wanted.low) std::fill_n(data + --groups.low * kGroup, kGroup, 0);
        while (groups.high < wanted.high) std::fill_n(data + groups.high++ * kGroup, kGroup, 0);
        const int32_t first = wanted.low * kGroup;
        for (int32_t k = roots_[a].above[node_]; k > 0; --k)
            modulus_.add(data + first, total + first - offsets_[a], wanted.length(), minus);
        while (!groups.empty() && is_zero(data + (groups.high - 1) * kGroup)) --groups.high;
        while (!groups.empty() && is_zero(data + groups.low * kGroup)) ++groups.low;
    }

    // Give a weight's total to its sums, and send them on. It touches no other weight's sums.
    KF_DISPATCH Move* spread(const Level& level, uint32_t state, const uint32_t* starts,
                             const Terms& terms, uint64_t* total, Move* moves) {
        const size_t count = roots_.size();
        const Sum* own = sums(level, state);
        const Source* sources = level.sources.data();
        const Window degrees = collect(own, sources + starts[state], sources + starts[state + 1], terms, total);
        if (!degrees.empty()) {
            uint64_t* data = total + degrees.low;
            modulus_.scale(data, data, degrees.length(), inverse_);
            for (size_t f = 0; f < families_.size(); ++f)
                modulus_.scale(data + (f + 1) * span_, data, degrees.length(), families_[f].into);
        }
        const Weight start = weight_at(level.states[state]);
        const uint32_t last = level.states.size() - 1;
        const Sum* next = sums(level, std::min(last, state + 1));
        for (size_t a = 0; a < count; a += 4) prefetch(sums(level, std::min(last, state + 2)) + a);
        Move* const first = moves;
        for (uint32_t a = 0; a < count; ++a) {
            for (int32_t g = next[a].groups.low; g < next[a].groups.high; ++g)
                prefetch(pool_[next[a].id] + g * kGroup);
            Weight weight = start;
            uint32_t root = a;
            Sum sum = own[a];
            const bool alive = follow(weight, root, sum);
            if (alive) prefetch(levels_[weight.above[node_]].states.home(weight.above.data()));
            if (alive && !degrees.empty()) deposit(sum, own[a].minus, a, total + family_of_[a] * span_, degrees);
            *moves++ = {weight.above, alive && !sum.groups.empty() ? root : kNone, sum};
        }
        for (size_t f = 0; f <= families_.size() && !degrees.empty(); ++f)
            std::fill_n(total + f * span_ + degrees.low, degrees.length(), 0);
        return std::remove_if(first, moves, [&](const Move& move) {
            if (move.root == kNone) return false;
            Level& lower = levels_[move.above[node_]];
            const uint32_t target = lower.states.find(move.above.data());
            if (target != Index::kAbsent) sums(lower, target)[move.root] = move.sum;
            return target != Index::kAbsent;
        });
    }

    // Sort a level's sources by weight; entry i of the result is where those of weight i begin.
    static Array<uint32_t> group(Level& level) {
        Array<uint32_t> starts(level.states.size() + 2, 0);
        for (const Source& source : level.sources) ++starts[source.state + 2];
        for (size_t i = 2; i < starts.size(); ++i) starts[i] += starts[i - 1];
        Array<Source> sorted(level.sources.size());
        for (const Source& source : level.sources) sorted[starts[source.state + 1]++] = source;
        level.sources.swap(sorted);
        return starts;
    }

    // Send on all the sums of a level. Threads take chunks; only this one allocates.
    void clear(int32_t height, const Terms& terms) {
        Level& level = levels_[height];
        if (!level.states.size()) return;
        const Array<uint32_t> starts = group(level);
        const size_t count = roots_.size();
        inverse_ = modulus_.inverse(height);
        find_offsets(height);
        std::array<Move*, kChunks> ends;
        for (uint32_t first = 0; first < level.states.size(); first += kChunk * kChunks) {
            const uint32_t last = std::min(level.states.size(), first + kChunk * kChunks);
            control_.afford(held_ + rows_.bytes() + pool_.bytes((last - first) * count));
            moves_.resize(std::max(moves_.size(), (last - first) * count));
            for (uint32_t state = first; state < last; ++state) {
                Sum* own = sums(level, state);
                for (size_t a = 0; a < count; ++a)
                    if (own[a].groups.empty()) own[a].id = pool_.take() & INT32_MAX;
            }
            const size_t chunks = (last - first + kChunk - 1) / kChunk;
            control_.for_each(chunks, chunks > 3, [&](size_t c, auto proceed) {
                Move* end = &moves_[c * kChunk * count];
                const auto begin = static_cast<uint32_t>(first + c * kChunk);
                for (uint32_t state = begin; state < std::min(last, begin + kChunk); ++state)
                    end = spread(level, state, starts.data(), terms, total(c, height), end);
                ends[c] = end;
                proceed(kChunk * count * (50 + range_.length()));
            });
            for (size_t c = 0; c < chunks; ++c) {
                for (const Move* move = &moves_[c * kChunk * count]; move != ends[c]; ++move) {
                    if (move->root == kNone) {
                        pool_.give(move->sum.id);
                        continue;
                    }
                    const uint32_t target = enter(move->above);
                    sums(levels_[move->above[node_]], target)[move->root] = move->sum;
                }
            }
            for (uint32_t state = first; state < last; ++state) rows_.give(level.sums[state]);
        }
    }

    // The totals of level 0, which are the combination for L.
    KF_DISPATCH Window harvest(uint32_t state, const uint32_t* starts, const Terms& terms) const {
        const Source* sources = levels_[0].sources.data();
        return collect(sums(levels_[0], state), sources + starts[state], sources + starts[state + 1], terms, total(0, 0));
    }

    Terms descend(const Link& link, const Terms& terms) {
        const double start = share_.first;
        share_.first += share_.second;
        if (terms.list.empty()) return {};
        prepare(link);
        base_ = terms.list[0].weight;
        for (size_t i = 0; i < rank_; ++i) base_.subtract(base_.above[i], simple_[i]);
        seed(link, terms);
        const auto highest = static_cast<int32_t>(levels_.size()) - 1;
        pool_.reset(range_.length() / kGroup + 1);
        margin_ = (highest / kGroup + 2) * kGroup;
        span_ = margin_ + (range_.high / kGroup + 4) * kGroup;
        find_powers(highest);
        totals_ = Words(kChunks * (1 + families_.size()) * span_ + kGroup);
        for (int32_t height = highest; height > 0; --height, levels_.pop_back()) {
            if (height % (1 + highest / 256) == 0) held_ = held(terms);
            control_.reached(start + share_.second * (highest - height) / highest);
            clear(height, terms);
        }
        const Array<uint32_t> starts = group(levels_[0]);
        find_offsets(0);
        Terms result;
        for (uint32_t state = 0; state < levels_[0].states.size(); ++state) {
            const Window degrees = harvest(state, starts.data(), terms);
            control_.tick(roots_.size() * range_.length());
            if (degrees.empty()) continue;
            uint64_t* data = total(0, 0) + degrees.low;
            result.list.push_back({weight_at(levels_[0].states[state]), degrees, result.words.size()});
            result.words.insert(result.words.end(), data, data + (degrees.length() + kGroup - 1) / kGroup * kGroup);
            std::fill_n(data, degrees.length(), 0);
            if (state % 4096 == 0) control_.afford(held_ + rows_.bytes() + pool_.bytes() + 2 * result.bytes());
        }
        return result;
    }

    const size_t rank_;
    const Modulus modulus_;
    Control& control_;
    std::vector<Weight> simple_, roots_;
    Weight base_;  // mu
    int32_t node_ = 0, steepest_ = 1;
    Vector levi_;
    Lanes outside_;  // the greatest integer at the nodes that L lacks, and the least at the others
    std::vector<uint32_t> reflected_;
    uint64_t u_ = 1;
    std::vector<uint32_t> plain_;  // the roots that are not marked
    std::vector<Family> families_;
    std::vector<size_t> family_of_;  // of each root, from 1; 0 if it is plain
    std::vector<std::pair<uint64_t, uint64_t>> powers_;  // of u, and of its inverse
    std::vector<Level> levels_;
    Window range_;  // of the places in a sum
    Pool pool_, rows_;  // of coefficients, and of the sums at each weight
    Array<Move> moves_;
    Words totals_;
    size_t margin_ = 0, span_ = 0;
    Vector offsets_;
    Modulus::Factor inverse_{};  // of the level
    double held_ = 0, kept_ = 0;  // bytes: in all, and from one value of u to the next
    std::pair<double, double> share_;  // of the progress bar: where the next link starts, and its length
};

// From the coefficients in q at u = 1, 2, ... to those at each power of u.
inline void interpolate_rows(std::vector<std::vector<uint64_t>>& rows, Modulus modulus, Control& control) {
    if (rows.size() < 2) return;
    const Interpolator interpolator(modulus, rows.size());
    size_t length = 0;
    for (const auto& row : rows) length = std::max(length, row.size());
    for (auto& row : rows) row.resize(length);
    for (size_t j = 0; j < length; ++j) {
        std::vector<uint64_t> column;
        for (const auto& row : rows) column.push_back(row[j]);
        interpolator.fit(column, rows.size() - 1, control);
        for (size_t k = 0; k < rows.size(); ++k) rows[k][j] = column[k];
    }
}

// For each top, the coefficients at each power of u. Threads share the tops, or the work on one.
template <size_t N>
auto descend_from(const std::vector<Vector>& tops, const std::vector<Vector>& simple, const std::vector<Link>& links,
                  Modulus modulus, size_t points, Control& control) {
    std::vector<std::vector<std::vector<uint64_t>>> results(tops.size());
    const auto start = [&](Control& own) {
        return [&, descent = Descent<N>(simple, modulus, own)](size_t i) mutable {
            results[i] = descent.run(tops[i], links, points);
            interpolate_rows(results[i], modulus, own);
        };
    };
    if (tops.size() == 1) start(control)(0);
    else control.share(tops.size(), start);
    return results;
}

}  // namespace kf

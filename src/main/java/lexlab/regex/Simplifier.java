package lexlab.regex;

import static lexlab.regex.Node.UNBOUNDED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lexlab.regex.Term.Kind;
import lexlab.text.CharSet;
import lexlab.text.Limit;
import lexlab.text.Work;

/**
 * Concatenation, union and star that apply the laws of regular expressions as they build, so that
 * state elimination gives what a person would write. Each law keeps the language and none is needed
 * for correctness; those that look inside their operands stop at a fixed depth.
 */
final class Simplifier {
  private static final int MAX_DEPTH = 24;

  /** How far back in a row a law looks. */
  private static final int MAX_REACH = 32;

  private final Map<Term.Shape, Term> terms = new HashMap<>();
  final Term epsilon = term(Kind.ROW, List.of(), 0, 0);
  final Term empty = term(Kind.CHOICE, List.of(), 0, 0);
  private int depth;

  Term symbols(CharSet symbols) {
    return term(new Term.Shape(Kind.SYMBOLS, symbols, List.of(), 0, 0));
  }

  private Term term(Kind kind, List<Term> items, int min, int max) {
    return term(new Term.Shape(kind, CharSet.EMPTY, List.copyOf(items), min, max));
  }

  private Term term(Term.Shape shape) {
    Work.tick("expressions simplified", terms.size());
    return terms.computeIfAbsent(shape, Term::new);
  }

  private Term row(List<Term> factors) {
    return factors.size() == 1 ? factors.get(0) : term(Kind.ROW, factors, 0, 0);
  }

  Term concat(Term left, Term right) {
    if (left == empty || right == empty) {
      return empty;
    }
    List<Term> row = new ArrayList<>(left.factors());
    for (Term factor : right.factors()) {
      row.add(factor);
      boolean changed = true;
      while (changed && row.size() > 1) {
        changed = joinLastTwo(row) || joinCopy(row) || joinRotation(row);
      }
    }
    return row(row);
  }

  private boolean joinLastTwo(List<Term> row) {
    List<Term> tail = row.subList(row.size() - 2, row.size());
    Term x = tail.get(0);
    Term y = tail.get(1);
    if (x.base() == y.base()
        && fits((long) Math.max(x.min(), x.max()) + Math.max(y.min(), y.max()))) {
      // r r* = r+, and so for all counts
      int max = x.max() == UNBOUNDED || y.max() == UNBOUNDED ? UNBOUNDED : x.max() + y.max();
      return replace(tail, repeat(x.base(), x.min() + y.min(), max));
    }
    if (x.max() == UNBOUNDED && y.nullable && within(y, x.base())) {
      return replace(tail, x); // (r|s)* r* = (r|s)*
    }
    if (y.max() == UNBOUNDED && x.nullable && within(x, y.base())) {
      return replace(tail, y);
    }
    if (x.isStar() && y.isStar()) {
      List<Term> before = x.base().factors();
      List<Term> after = y.base().factors();
      Term last = after.get(after.size() - 1);
      if (last == x) { // r* (s r*)* = (r|s)*
        return replace(tail, star(union(x.base(), row(after.subList(0, after.size() - 1)))));
      }
      if (before.get(0) == y) { // (r* s)* r* = (r|s)*
        return replace(tail, star(union(y.base(), row(before.subList(1, before.size())))));
      }
    }
    return false;
  }

  /** rs (rs)* = (rs)* rs = (rs)+. */
  private boolean joinCopy(List<Term> row) {
    int size = row.size();
    for (int length = 2; length < size && length <= MAX_REACH; length++) {
      List<Term> tail = row.subList(size - length - 1, size);
      for (int at : new int[] {length, 0}) {
        Term loop = tail.get(at);
        List<Term> copy = at == 0 ? tail.subList(1, length + 1) : tail.subList(0, length);
        if (loop.max() == UNBOUNDED
            && fits(loop.min() + 1L)
            && loop.base().factors().equals(copy)) {
          return replace(tail, repeat(loop.base(), loop.min() + 1, UNBOUNDED));
        }
      }
    }
    return false;
  }

  /** r (sr)* s = (rs)+. */
  private boolean joinRotation(List<Term> row) {
    int size = row.size();
    for (int at = size - 2; at > 0 && size - at <= MAX_REACH; at--) {
      List<Term> loop = row.get(at).base().factors();
      int after = size - at - 1;
      int before = loop.size() - after;
      if (row.get(at).isStar()
          && before > 0
          && before <= at
          && loop.subList(0, after).equals(row.subList(at + 1, size))
          && loop.subList(after, loop.size()).equals(row.subList(at - before, at))) {
        Term turned = concat(row(row.subList(at - before, at)), row(row.subList(at + 1, size)));
        return replace(row.subList(at - before, size), repeat(turned, 1, UNBOUNDED));
      }
    }
    return false;
  }

  private static boolean replace(List<Term> tail, Term by) {
    tail.clear();
    tail.addAll(by.factors());
    return true;
  }

  private static boolean fits(long count) {
    return count <= Math.min(Integer.MAX_VALUE, Limit.REPETITION.get());
  }

  /** Whether, plainly, each word of a term is a row of words of another. */
  private boolean within(Term term, Term unit) {
    if (term == unit || unit.alternatives().contains(term)) {
      return true;
    }
    if (term.is(Kind.SYMBOLS)) {
      return unit.alternatives().stream().anyMatch(u -> u.symbols().containsAll(term.symbols()));
    }
    if (term.depth > MAX_DEPTH || term.size() > 4L * MAX_REACH) {
      return false;
    }
    List<Term> parts =
        term.is(Kind.REPEAT)
            ? List.of(term.base())
            : term.is(Kind.ROW) ? term.factors() : term.alternatives();
    return parts.stream().allMatch(part -> within(part, unit));
  }

  Term star(Term term) {
    return repeat(term, 0, UNBOUNDED);
  }

  private Term repeat(Term term, int min, int max) {
    if (term == epsilon || max == 0 || (term == empty && min == 0)) {
      return epsilon;
    }
    if (term == empty || (max == 1 && (min == 1 || term.nullable))) {
      return term;
    }
    if (max == UNBOUNDED && (min == 0 || term.nullable)) {
      Term unit = unit(term);
      return unit == empty ? epsilon : term(Kind.REPEAT, List.of(unit), 0, UNBOUNDED);
    }
    if (term.is(Kind.REPEAT) && term.min() == 1 && (max == 1 || term.max() == UNBOUNDED)) {
      return repeat(term.base(), min, term.max()); // (r+)? = r*, (r+)+ = r+
    }
    if (min == 1 && max == UNBOUNDED && term.factors().size() == 2) {
      Term x = term.factors().get(0);
      Term y = term.factors().get(1);
      if (x.isStar() && y.is(Kind.SYMBOLS)) {
        return concat(star(union(x.base(), y)), y); // (r*a)+ = (r|a)*a
      }
      if (y.isStar() && x.is(Kind.SYMBOLS)) {
        return concat(x, star(union(y.base(), x))); // (ar*)+ = a(r|a)*
      }
    }
    return term(Kind.REPEAT, List.of(term), min, max);
  }

  /** A term with the same star: (r*|s)* = (r*s*)* = (r|s)*, and (r|rr)* = r*. */
  private Term unit(Term term) {
    List<Term> pending = new ArrayList<>(List.of(term));
    List<Term> units = new ArrayList<>();
    for (int i = 0; i < pending.size(); i++) {
      Term part = pending.get(i);
      if (part.is(Kind.REPEAT) && part.min() <= 1) {
        pending.add(part.base());
      } else if (part.is(Kind.CHOICE)) {
        pending.addAll(part.alternatives());
      } else if (part.is(Kind.ROW) && part.nullable) {
        pending.addAll(part.factors());
      } else if (!units.contains(part)) {
        units.add(part);
      }
    }
    for (int i = units.size() - 1; i >= 0 && units.size() <= MAX_REACH; i--) {
      Term part = units.remove(i);
      if (!within(part, choice(units, false))) {
        units.add(i, part);
      }
    }
    return choice(units, false);
  }

  Term union(Term left, Term right) {
    return union(left, right, depth < MAX_DEPTH);
  }

  Term unfactoredUnion(Term left, Term right) {
    return union(left, right, false);
  }

  private Term union(Term left, Term right, boolean factor) {
    if (left == empty || right == empty || left == right) {
      return left == empty ? right : left;
    }
    List<Term> alternatives = new ArrayList<>();
    boolean optional = false;
    for (Term side : List.of(left, right)) {
      boolean option = side.min() == 0 && side.max() == 1;
      optional |= option || side == epsilon;
      if (side != epsilon) {
        alternatives.addAll((option ? side.base() : side).alternatives());
      }
    }
    if (!factor || alternatives.size() == 1) {
      return choice(alternatives, optional);
    }
    depth++;
    Term result = choice(factorOut(factorOut(joinCounts(alternatives), true), false), optional);
    for (int i = 0; optional && alternatives.size() == 2 && i < 2; i++) {
      result = twoOptions(alternatives.get(i), alternatives.get(1 - i), result);
    }
    depth--;
    return result;
  }

  /** ε | r s? | s = ε | r? s | r = r? s?; if the two are not of that form, the fallback. */
  private Term twoOptions(Term longer, Term shorter, Term fallback) {
    Term option = repeat(shorter, 0, 1);
    int count = option.factors().size();
    int others = longer.factors().size() - count;
    if (others > 0 && cut(longer, others, true) == option) {
      return concat(repeat(cut(longer, count, false), 0, 1), option);
    }
    if (others > 0 && cut(longer, others, false) == option) {
      return concat(option, repeat(cut(longer, count, true), 0, 1));
    }
    return fallback;
  }

  /** Joins the symbols into one class, drops what a star covers, and sorts. */
  private Term choice(List<Term> alternatives, boolean optional) {
    CharSet.Builder symbols = new CharSet.Builder();
    List<Term> rest = new ArrayList<>();
    for (Term alternative :
        alternatives.stream().flatMap(a -> a.alternatives().stream()).distinct().toList()) {
      symbols.add(alternative.symbols());
      if (!alternative.is(Kind.SYMBOLS)) {
        rest.add(alternative);
      }
    }
    if (!symbols.build().isEmpty()) {
      rest.add(symbols(symbols.build()));
    }
    for (Term star : rest.stream().filter(Term::isStar).toList()) {
      if (rest.contains(star)) {
        rest.removeIf(other -> other != star && within(other, star.base()));
      }
    }
    rest.sort(Term.order());
    if (optional) {
      for (int i = 0; i < rest.size(); i++) {
        if (rest.get(i).is(Kind.REPEAT) && rest.get(i).min() == 1) {
          rest.set(i, repeat(rest.get(i), 0, 1)); // ε|r+ = r*
          break;
        }
      }
    }
    Term whole = rest.size() == 1 ? rest.get(0) : term(Kind.CHOICE, rest, 0, 0);
    return optional ? repeat(whole, 0, 1) : whole;
  }

  /** r|rr+ = r+, and so for all counts that meet. */
  private List<Term> joinCounts(List<Term> alternatives) {
    List<Term> joined = new ArrayList<>();
    Map<Term, Integer> byBase = new HashMap<>();
    for (Term y : alternatives) {
      Integer at = byBase.putIfAbsent(y.base(), joined.size());
      Term x = at == null ? y : joined.get(at);
      if (at != null && x.base() == y.base() && reaches(x, y) && reaches(y, x)) {
        int max =
            x.max() == UNBOUNDED || y.max() == UNBOUNDED ? UNBOUNDED : Math.max(x.max(), y.max());
        joined.set(at, repeat(x.base(), Math.min(x.min(), y.min()), max));
      } else {
        joined.add(y);
      }
    }
    return joined;
  }

  private static boolean reaches(Term x, Term y) {
    return x.max() == UNBOUNDED || x.max() + 1L >= y.min();
  }

  /** rs|rt = r(s|t), or sr|tr = (s|t)r, where that is no longer. */
  private List<Term> factorOut(List<Term> alternatives, boolean prefix) {
    Map<Term, List<Term>> byEnd = new LinkedHashMap<>();
    for (Term alternative : alternatives) {
      byEnd.computeIfAbsent(end(alternative, prefix), unused -> new ArrayList<>()).add(alternative);
    }
    List<Term> result = new ArrayList<>();
    byEnd.forEach(
        (end, group) -> {
          Term factored = group.size() == 1 ? group.get(0) : factored(group, end, prefix);
          if (factored.size() < group.stream().mapToLong(term -> term.size() + 1).sum()) {
            result.addAll(factored.alternatives());
          } else {
            result.addAll(group);
          }
        });
    return result;
  }

  private Term factored(List<Term> group, Term end, boolean prefix) {
    int common = 0;
    while (agree(group, common, prefix)) {
      common++;
    }
    Term rests = empty;
    for (Term alternative : group) {
      rests =
          union(rests, common > 0 ? cut(alternative, common, prefix) : peel(alternative, prefix));
    }
    Term first = group.get(0);
    Term shared = common > 0 ? cut(first, first.factors().size() - common, !prefix) : end;
    return prefix ? concat(shared, rests) : concat(rests, shared);
  }

  /** Whether all have the same factor at this distance from one end. */
  private static boolean agree(List<Term> group, int distance, boolean prefix) {
    return group.stream().allMatch(term -> term.factors().size() > distance)
        && group.stream().map(term -> factor(term, distance, prefix)).distinct().count() == 1;
  }

  private static Term factor(Term term, int distance, boolean prefix) {
    List<Term> factors = term.factors();
    return factors.get(prefix ? distance : factors.size() - 1 - distance);
  }

  /** What every word of a term begins or ends with: of a+b, that is a. */
  private static Term end(Term term, boolean prefix) {
    Term factor = factor(term, 0, prefix);
    return factor.min() > 0 ? factor.base() : factor;
  }

  /** The term without some factors at one end. */
  private Term cut(Term term, int count, boolean prefix) {
    List<Term> factors = term.factors();
    int size = factors.size();
    return row(prefix ? factors.subList(count, size) : factors.subList(0, size - count));
  }

  /** The term without its {@link #end}. */
  private Term peel(Term term, boolean prefix) {
    Term factor = factor(term, 0, prefix);
    Term rest = cut(term, 1, prefix);
    if (factor.min() == 0) {
      return rest;
    }
    int max = factor.max() == UNBOUNDED ? UNBOUNDED : factor.max() - 1;
    Term fewer = repeat(factor.base(), factor.min() - 1, max);
    return prefix ? concat(fewer, rest) : concat(rest, fewer);
  }
}

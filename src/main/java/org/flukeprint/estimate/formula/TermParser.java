package org.flukeprint.estimate.formula;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads what follows a tilde, and multiplies out its products as R does. */
final class TermParser {
  private final Cursor cursor;

  TermParser(Cursor cursor) {
    this.cursor = cursor;
  }

  List<Term> formula() {
    Place start = cursor.place();
    List<Term> terms = sum(List.of(Term.INTERCEPT));
    if (terms.isEmpty()) {
      throw start.error("this formula has no terms left.");
    }
    return terms.stream().sorted(Comparator.comparingInt(term -> term.parts().size())).toList();
  }

  private List<Term> sum(List<Term> implied) {
    List<Term> terms = implied;
    boolean remove = cursor.take("-");
    do {
      if (cursor.take("0")) {
        terms = without(terms, List.of(Term.INTERCEPT));
      } else {
        terms = remove ? without(terms, crossing()) : union(terms, crossing());
      }
      remove = cursor.take("-");
    } while (remove || cursor.take("+"));
    return terms;
  }

  private List<Term> crossing() {
    List<Term> terms = interaction();
    while (cursor.take("*")) {
      List<Term> others = interaction();
      terms = union(union(terms, others), products(terms, others));
    }
    return terms;
  }

  private List<Term> interaction() {
    List<Term> terms = single();
    while (cursor.take(":")) {
      terms = products(terms, single());
    }
    return terms;
  }

  private List<Term> single() {
    if (cursor.take("(")) {
      List<Term> inner = cursor.nested(() -> sum(List.of()));
      cursor.expect(")");
      return inner;
    }
    return List.of(
        cursor.take("1")
            ? Term.INTERCEPT
            : new Term(List.of(new ExpressionParser(cursor).variable())));
  }

  private List<Term> products(List<Term> left, List<Term> right) {
    List<Term> products = List.of();
    for (Term term : left) {
      products = union(products, right.stream().map(term::times).toList());
    }
    return products;
  }

  private List<Term> union(List<Term> left, List<Term> right) {
    Map<List<String>, Term> distinct = new LinkedHashMap<>();
    Stream.concat(left.stream(), right.stream())
        .forEach(term -> distinct.putIfAbsent(term.identity(), term));
    if (distinct.size() > ModelFormula.MOST_TERMS) {
      throw cursor
          .place()
          .error(
              "multiplied out, a formula may have at most " + ModelFormula.MOST_TERMS + " terms.");
    }
    return List.copyOf(distinct.values());
  }

  private static List<Term> without(List<Term> terms, List<Term> unwanted) {
    List<List<String>> identities = unwanted.stream().map(Term::identity).toList();
    return terms.stream().filter(term -> !identities.contains(term.identity())).toList();
  }
}

package dev.axle.suite.contract;

import com.google.common.base.Throwables;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One row of the contract: a feature, and the method that shows it to work. */
record ContractCheck(Section section, String feature, Method method) {
  /** The parts of the contract, in the order in which they run. */
  enum Section {
    ROLES("Roles", RoleContract::new),
    ATTRIBUTES("Attributes", AttributeContract::new),
    PARAMETERIZED("Parameterized attributes", ParameterizedContract::new),
    FILTERS("Filters", FilterContract::new),
    ACTIONS("Actions", ActionContract::new),
    VERBS("Verbs", VerbContract::new),
    ELEMENTS("Elements and windows", ElementContract::new),
    NOTIFICATIONS("Notifications", NotificationContract::new);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a constructor reference.
    private final Supplier<Contract> contract;

    Section(String title, Supplier<Contract> contract) {
      this.title = title;
      this.contract = contract;
    }

    List<ContractCheck> checks() {
      return Stream.of(contract.get().getClass().getDeclaredMethods())
          .filter(method -> method.isAnnotationPresent(Covers.class))
          .map(
              method -> new ContractCheck(this, method.getAnnotation(Covers.class).value(), method))
          .sorted(
              Comparator.comparing(ContractCheck::endsTheSampler)
                  .thenComparing(ContractCheck::feature))
          .toList();
    }
  }

  static List<ContractCheck> all() {
    return Stream.of(Section.values()).flatMap(section -> section.checks().stream()).toList();
  }

  private boolean endsTheSampler() {
    return feature.equals("application_terminated");
  }

  void run(Sampler sampler, boolean failureExpected) {
    Contract contract = section.contract.get();
    contract.attach(sampler, failureExpected);
    try {
      method.invoke(contract);
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw new AssertionError(e.getCause());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(method + " must not be private", e);
    }
  }

  @Override
  public String toString() {
    return feature + ": " + method.getName();
  }
}

package org.rsense.patrol.storm;

/** What the coordinator must never break. */
enum Rule {
  NO_EXCEPTION("nothing throws"),
  CHECKED_ORDER("the leg checker passes every order, for the site as it is"),
  STARTS_AT_BASE("a new route starts where its robot truly is"),
  CHECKED_WAY_BACK("a robot is sent on only along its route, or a line that the checker passes"),
  STILL_IN_A_PAUSE("nothing is started or latched in a pause"),
  JOURNAL_FIRST("every order is in the journal before it is sent"),
  OVER_IS_OVER("a cycle that has ended never runs again"),
  PROMPT_RETRY("a first failure is tried again after 5 s"),
  BACK_ON_DUTY("everybody returns to duty once the faults stop"),
  TRULY_FIT("a sensor that is shown as fit has been heard, and can be commanded"),
  TRUE_GUARANTEE("no worst case is above what the sensors that are fit could achieve"),
  TRUE_CREDIT("no more is credited than was observed, over all the time that passed"),
  KEEPS_ITS_RESERVE("a sortie that nothing disturbs ends with its reserve"),
  CHARGE_FOR_THE_LAP("a driver begins no lap that would eat into the reserve"),
  SECRET_TIMES("neither the status nor the log follows a robot's comings and goings");

  final String words;

  Rule(String words) {
    this.words = words;
  }
}

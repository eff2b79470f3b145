name: PERFORM FLOATING-POINT OPERATION
operation: perform_floating_point_operation
rule: >-
  The number in registers 4 and 6 is converted to another radix in registers 0 and 2. The bytes of register 0 are
  01, or 81 to ask only whether the function is there; the format of the result; that of the source; and the
  controls: 80 suppresses inexact, 40 makes a trap set the DXC and CC 2 in place of an interruption, 20 and 10
  depend on the result's radix, and the rest is the rounding method. After an overflow or underflow that traps,
  the result has one digit before the point, and register 1 gets the exponent that was taken out; otherwise it
  gets zero.
computes: conversion
cc:
  0: done with no exception or the function is there
  1: an exception that did not trap
  2: one that did
  3: no such function
changes: [dxc]
signals: [invalid, overflow, tiny, underflow, inexact, quantum]
exceptions:
  - {pic: 0x06, ending: suppressed, when: there is no such function}
restricted: [constrained, without-f, by-model]
instructions:
  PFPO: {opcode: 010A, format: E, facility: pfpo,
         operands: [FPR0 out fpr x128, FPR4 in fpr x128, GR0 in gr x32, GR1 out gr s32]}
examples:
  - {insn: PFPO, given: {f4: 0x3FF8000000000000, r0: 0x01090608}, cc: 0, then: {f0: 0x2234000000000015}}
  - {insn: PFPO, given: {r0: 0x81060508}, cc: 3}

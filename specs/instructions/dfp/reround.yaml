name: REROUND
operation: dfp_reround
rule: >-
  The third operand is rounded to as many digits as the second gives, unless that is zero. It is invalid if the
  exponent then is too large.
family: dfp
computes: rerounded
signals: [invalid, inexact, quantum]
restricted: [constrained, without-f]
instructions:
  RRDTR: {opcode: B3F7, format: RRF-b, facility: dfp,
          operands: [R1 out fpr d64, R3 in fpr d64, R2 in gr u6 upto=16, M4 in field dfp-rounding]}
  RRXTR: {opcode: B3FF, format: RRF-b, facility: dfp,
          operands: [R1 out fpr d128, R3 in fpr d128, R2 in gr u6 upto=34, M4 in field dfp-rounding]}
examples:
  - {insn: RRDTR, in: [0x22380000000000B5, 2, 8], out: [0x223C000000000014]}

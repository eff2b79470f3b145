name: INSERT BIASED EXPONENT
operation: dfp_insert_biased_exponent
rule: >-
  The sign and significand of the third operand are joined with the second as a biased exponent. -1 gives an
  infinity, -3 an SNaN, and any other value out of range a QNaN; these keep the trailing digits.
family: dfp
restricted: [constrained, without-f]
instructions:
  IEDTR: {opcode: B3F6, format: RRF-b, facility: dfp, operands: [R1 out fpr d64, R3 in fpr d64, R2 in gr s64 upto=767]}
  IEXTR: {opcode: B3FE, format: RRF-b, facility: dfp,
          operands: [R1 out fpr d128, R3 in fpr d128, R2 in gr s64 upto=12287]}
examples:
  - {insn: IEDTR, in: [0x2238000000000001, 397], out: [0x2234000000000001]}
  - {insn: IEDTR, in: [0x2238000000000001, -1], out: [0x7800000000000001]}

name: SHIFT AND ROUND DECIMAL
operation: shift_and_round_decimal
rule: >-
  The last six bits of the address are a signed count of digits to shift left. In a shift right, I3 is added to
  the leftmost digit that is lost; it must be a digit in any case. The sign is C or D. A zero is plus, unless
  digits were lost.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
signals: [digits, decimal-overflow]
restricted: [constrained]
instructions:
  SRP: {opcode: F0, format: SS-c, facility: base, operands: [S1 inout mem p8*L1, S2 in shift, I3 in field u4 upto=9]}
examples:
  - {insn: SRP, fields: {L1: 1}, in: [0x995D, 63, 5], out: [0x100D], cc: 1}

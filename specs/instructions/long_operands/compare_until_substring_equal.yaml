name: COMPARE UNTIL SUBSTRING EQUAL
operation: compare_until_substring_equal
rule: >-
  The operands, padded with the byte in register 1, are compared until as many bytes in a row as register 0 says
  are equal. The registers end up at the start of the equal bytes. A negative length counts as zero.
recipe: substrings
resumes: cc-3
cc:
  0: substring found
  1: ended with equal bytes
  2: ended with unequal bytes or both empty
  3: stopped before the end
allowances: [cpu-determined-amount, early-access, high-address-bits]
restricted: [constrained]
instructions:
  CUSE: {opcode: B257, format: RRE, facility: base,
         operands: [(R1) in mem x8*R1+1, (R2) in mem x8*R2+1, GR0 in gr x8, GR1 in gr x8]}
examples:
  - {insn: CUSE, in: [0x0102030405, 0x0109030408, 2, 0], cc: 0, then: {r3: 3, r5: 3}}

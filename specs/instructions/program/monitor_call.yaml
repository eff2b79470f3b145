name: MONITOR CALL
operation: monitor_call
rule: >-
  If control register 8 has the mask bit for the class in I2 (bit 48 is class 0), a monitor event occurs, with
  the first-operand address as its code. If it also has the enhanced mask (bit 16 is class 0), the event is counted
  in the array that real locations 256-271 describe, and there is no interruption.
reads: [monitor-masks]
exceptions:
  - {pic: 0x40, ending: completed, when: the mask bit for the class is one}
restricted: [constrained, by-model]
instructions:
  MC: {opcode: AF, format: SI, facility: base, operands: [S1 in address, I2 in field u8 invalid=0xF0]}
examples:
  - {insn: MC, in: [0x1234, 1], given: {c8: 0x4000}, then: {pic: 0x40, monitor_class: 1, monitor_code: 0x1234}}
  - {insn: MC, in: [0x1234, 1], given: {c8: 0xBFFF}, then: {ia: 0x20004}}

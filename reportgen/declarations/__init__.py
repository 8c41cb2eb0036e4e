"""The parts that keys, roles, ship types, methods and rules are declared with."""

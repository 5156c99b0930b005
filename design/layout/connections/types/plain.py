"""A beam end with no cut and no added plate."""

from design.layout.connections.kind import ConnectionType
from resources.i18n import N_


class Plain(ConnectionType):
    name = "plain"
    title = N_("Plain beam end")
    order = 0
    action = "none"
